"""What the importers of other lexicons share."""
