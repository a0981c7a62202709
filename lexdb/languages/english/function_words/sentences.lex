# Words that make a kind of sentence.

do: prohibition, emphatic_command
"let's": exhortation

"?": declarative_question

thanks: thanking
"thank you": thanking
sorry: thanking
welcome: thanking

the: named_fragment

",": address_first, address_last, endearment

what: nominal_exclamation, nominal_exclamation + with_exclaimed_clause
how: adjectival_exclamation, adjectival_exclamation + with_exclaimed_clause
