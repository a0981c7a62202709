"""`python -m lexdb`."""

from lexdb.cli import main

if __name__ == "__main__":
    main()
