# Words that start a free relative, an inversion or a short question.

so: agreeing_inversion
neither: agreeing_inversion
nor: agreeing_inversion

"how about": suggestion
"what about": suggestion
"what if": supposition
"why not": urging

words free_object_relative, free_subject_relative: concept
  what     thing
  whatever whatever
  whoever  whoever
  whomever whoever
  whichever whichever

",": loose_topic
