# Names that are not listed. They are like "NN", which may name anything.

guess "[A-ZÀ-ÖØ-ÞĆČĐİŁŘŚŞŠŻŽ].*|[a-z]{1,3}-?[A-Z].*" like "NN"      # Fenna, iPhone, al-Farabi

# J. K. Rowling
guess run "([A-Z]\. ?){1,4}((van|von|de|der|le|la) ){0,2}[A-ZÀ-Þ][\w'-]+" like "NN"
# John F. Kennedy, Vincent van Gogh, Bank of England, Marks & Spencer
guess run "([A-ZÀ-Þ][\w'-]+ ){1,3}(([A-Z]\. ?){1,3}|(van|van der|van de|von|de|de la|la|le|du|da|di|del|bin|of|upon|&) )[A-ZÀ-Þ][\w'-]+( [A-ZÀ-Þ][\w'-]+)?" like "NN"
# Acme Inc., U.S.A.
guess run "([A-ZÀ-Þ][\w'-]+ ){1,3}(Jr|Sr|Inc|Ltd|Co|Corp)\.|([A-Z]\.){2,5}" like "NN"
# Addresses on the internet, codes, and telephone numbers
guess run "(https?://|www\.)[^ ]*[\w/]|[\w.-]+@[\w-]+(\.[\w-]+)+|[\w-]+\.(com|org|net|gov|edu|doc|xls|pdf)" like "NN"
guess run "[a-z]+[0-9][a-z0-9]*|[0-9:]+[AaPp][Mm]|# ?[0-9]+|(\(?[0-9]{3}\)?[-. ]){1,2}[0-9]{4}|1-[0-9]{3}-[0-9]{3}-[0-9]{4}" like "NN"
