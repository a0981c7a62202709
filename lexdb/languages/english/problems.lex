# Examples of inference problems, which `lexdb nli` makes again with other words.
# Under each hypothesis stand the premises that give it each label.

problems upward_monotonicity
  vary man old write book thick
  hypothesis      "an old man writes a book"
    entailment    "an old man writes a thick book"
    contradiction "no man writes a book"
    neutral       "a man writes a thick book"
  hypothesis      "a man writes a thick book"
    entailment    "an old man writes a thick book"
    contradiction "no man writes a book"
    neutral       "an old man writes a book"

problems downward_monotonicity
  vary man old write book thick
  hypothesis      "no old man writes a book"
    entailment    "no man writes a book"
    contradiction "an old man writes a thick book"
    neutral       "no man writes a thick book"
  hypothesis      "no man writes a thick book"
    entailment    "no man writes a book"
    contradiction "an old man writes a thick book"
    neutral       "no old man writes a book"

problems universal_monotonicity
  vary man old write book thick
  hypothesis      "every old man writes a book"
    entailment    "every man writes a book" "every man writes a thick book"
    contradiction "no old man writes a book"
    neutral       "an old man writes a thick book"
  hypothesis      "every man writes a thick book"
    entailment    "all men write a thick book"
    contradiction "an old man writes no book"
    neutral       "every old man writes a thick book" "every man writes a book"

problems negation
  vary Tom write book thick
  hypothesis      "Tom does not write a thick book"
    entailment    "Tom does not write any book" "nobody writes a thick book"
    contradiction "Tom writes a thick book"
    neutral       "not everyone writes a thick book"
  hypothesis      "Tom writes a book"
    entailment    "Tom writes a thick book"
    contradiction "Tom does not write any book" "nobody writes a book"
    neutral       "Tom does not write a thick book"

problems quantifiers
  vary man sleep
  hypothesis      "some men sleep"
    entailment    "many men sleep" "most men sleep"
    contradiction "no man sleeps"
    neutral       "someone sleeps"
  hypothesis      "not all men sleep"
    entailment    "some men do not sleep" "one man does not sleep"
    contradiction "every man sleeps"
    neutral       "a man sleeps"
  hypothesis      "every man sleeps"
    entailment    "all men sleep"
    contradiction "no man sleeps" "some men do not sleep"
    neutral       "a man sleeps" "at least two men sleep"

problems proportions
  vary man write book thick
  hypothesis      "most men write a thick book"
    entailment    "all men write a thick book"
    contradiction "no man writes a book" "most men write no book"
    neutral       "most men write a book"
  hypothesis      "few men write a thick book"
    entailment    "few men write a book"
    contradiction "many men write a thick book"
    neutral       "many men write a book"

problems numerals
  vary man sleep two|three four|five six|seven|eight|ten
  hypothesis      "at least four men sleep"
    entailment    "six men sleep" "more than four men sleep"
    contradiction "at most two men sleep" "fewer than four men sleep"
    neutral       "at least two men sleep" "at most six men sleep"
  hypothesis      "at most four men sleep"
    entailment    "at most two men sleep" "fewer than four men sleep"
    contradiction "six men sleep" "more than four men sleep"
    neutral       "at least two men sleep" "at most six men sleep"

problems voice
  vary Tom Mary kiss
  hypothesis      "Mary was kissed by Tom"
    entailment    "Tom kissed Mary"
    contradiction "Tom did not kiss Mary"
    neutral       "Mary kissed Tom" "Mary was kissed"
  hypothesis      "Tom kissed Mary"
    entailment    "Mary was kissed by Tom"
    contradiction "Mary was not kissed by Tom"
    neutral       "Tom was kissed by Mary" "Mary was kissed"

problems swapped_roles
  vary Tom Mary Peter kiss
  hypothesis      "Tom kissed Mary"
    entailment    "Tom and Peter kissed Mary" "Tom kissed Mary and Peter"
    neutral       "Mary and Peter kissed Tom" "Mary kissed Tom and Peter"

problems relatives
  vary man sleep write book
  hypothesis      "a man writes a book"
    entailment    "a man who writes a book sleeps" "a man who sleeps writes a book"
    contradiction "there is no man who writes a book"
    neutral       "no man who sleeps writes a book" "a man who writes no book sleeps"
  hypothesis      "no man who sleeps writes a book"
    entailment    "no man writes a book" "no man sleeps"
    contradiction "a man who writes a book sleeps"
    neutral       "a man who writes no book sleeps"

problems factives
  vary Tom Mary sleep know|realize|regret|notice think|hope|suspect|claim
  hypothesis      "Mary sleeps"
    entailment    "Tom knows that Mary sleeps" "Tom does not know that Mary sleeps"
    contradiction "Tom knows that Mary does not sleep"
    neutral       "Tom thinks that Mary sleeps" "Tom thinks that Mary does not sleep"
  hypothesis      "Mary does not sleep"
    entailment    "Tom knows that Mary does not sleep"
    contradiction "Tom knows that Mary sleeps" "Tom does not know that Mary sleeps"
    neutral       "Tom thinks that Mary sleeps" "Tom thinks that Mary does not sleep"

problems implicatives
  vary Tom buy book forget|refuse|neglect promise|hope|plan
  hypothesis      "Tom bought the book"
    entailment    "Tom managed to buy the book"
    contradiction "Tom forgot to buy the book" "Tom did not manage to buy the book"
    neutral       "Tom promised to buy the book"
  hypothesis      "Tom did not buy the book"
    entailment    "Tom forgot to buy the book" "Tom did not manage to buy the book"
    contradiction "Tom managed to buy the book"
    neutral       "Tom promised to buy the book"

problems attitudes
  vary Tom buy book thick want|need
  hypothesis      "Tom wants to buy a book"
    entailment    "Tom wants to buy a thick book"
    neutral       "someone wants to buy a thick book"
  hypothesis      "Tom wants to buy a thick book"
    entailment    "everyone wants to buy a thick book"
    neutral       "Tom wants to buy a book"

problems comparatives
  vary Tom Mary Peter old|tall|rich|strong|smart|fast
  hypothesis      "Tom is older than Mary"
    entailment    "Tom is older than Peter and Peter is older than Mary"
    contradiction "Mary is older than Peter and Peter is older than Tom"
    neutral       "Tom is older than Peter and Mary is older than Peter"
    neutral       "Peter is older than Tom and Peter is older than Mary"

problems connectives
  vary Tom Mary sleep
  hypothesis      "Mary sleeps"
    entailment    "Tom and Mary sleep" "Tom does not sleep but Mary sleeps"
    contradiction "Tom sleeps but Mary does not sleep"
    neutral       "Tom or Mary sleeps" "if Tom sleeps, Mary sleeps"

problems modifiers
  vary Tom write book thick garden
  hypothesis      "Tom writes a book in the garden"
    entailment    "Tom writes a thick book in the garden"
    contradiction "Tom does not write any book"
    neutral       "Tom writes a thick book"
  hypothesis      "Tom writes a thick book"
    entailment    "Tom writes a thick book in the garden"
    contradiction "Tom does not write any book"
    neutral       "Tom writes a book in the garden"

problems kinds
  vary Tom dog|cat|horse|rabbit|cow|sheep|mouse|fox see|hear|draw|find|feed
  vary goat|donkey|pig|bear|lion|monkey
  hypothesis      "Tom saw a dog"
    entailment    "Tom saw a dog and a goat"
    contradiction "Tom did not see any animal"
    neutral       "Tom saw an animal"
  hypothesis      "Tom saw an animal"
    entailment    "Tom saw a dog"
    contradiction "nobody saw an animal"
    neutral       "Tom did not see any dog"
  hypothesis      "Tom did not see any dog"
    entailment    "Tom did not see any animal"
    contradiction "Tom saw a dog and a goat"
    neutral       "Tom saw an animal" "Tom did not see any goat"
