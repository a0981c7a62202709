"""Item sets: factors crossed over one sentence frame, in lists for participants."""
