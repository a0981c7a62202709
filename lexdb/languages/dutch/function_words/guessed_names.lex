# Names that are not listed. They are like "NN", which may name anything.

guess "[A-ZÀ-ÖØ-ÞĆČĐİŁŘŚŞŠŻŽ].*|([a-z]{1,3}|[dl]'|[ae]l-)[A-Z].*" like "NN"      # Fenna, iPhone, d'Ancona

# A. Visser, J.P. van der Berg
guess run "([A-Z]h?\. ?){1,4}((van|de|den|der|ten|ter|te|het|'t|in|op) ){0,2}[A-ZÀ-Þ][\w'-]+" like "NN"
# Els van Dam, Anna J. Smit, Alphen aan den Rijn, Johnson & Johnson
guess run "([A-ZÀ-Þ][\w'-]+ ){1,3}(([A-Z]\. ?){1,3}|(van|van de|van den|van der|van 't|de|den|der|ten|ter|'t|in 't|op de|op den|aan de|aan den|von|la|le|du|da|di|del|el|bin|&) )[A-ZÀ-Þ][\w'-]+( [A-ZÀ-Þ][\w'-]+)?" like "NN"
# De Wit, Van der Berg
guess run "(De|Den|Ten|Ter|Van|Van de|Van den|Van der|Van 't) [A-ZÀ-Þ][\w'-]+" like "NN"
# 's-Gravenhage, 't Zandt
guess run "'[st][- ][A-Z][\w-]+" like "NN"

guess ending "'"  after ".*([sxz]|sh|sch)" like "NN's"                              # Joris'
guess ending "'s" after ".*([^aeou][iu]|[^aeo]y|[aoA-Z0-9]|[aeiou]h)" like "NN's"   # Fenna's
guess ending "s"  after ".*([^aiouysxzhA-Z0-9]|[aeou][iu]|[aeo]y|[^aeiousc]h)" like "NN's"   # Joeps
