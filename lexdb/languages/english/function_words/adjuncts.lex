# The comma before a participle.

",": loose_depictive
