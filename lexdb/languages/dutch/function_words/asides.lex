# The function words of grammar/asides.lex.

"(": enclosed_aside closing=")"
"-": enclosed_aside closing="-"
"-": elaboration, afterthought
":": elaboration, heading
",": inserted_clause, afterthought, adjective_supplement, participle_supplement
",": loose_apposition, detached_adverb

waaronder: inclusion
"onder wie": inclusion

aldus: source_tag
