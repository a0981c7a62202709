"""Inference: what follows from some sentences, by a theorem prover and the facts about words."""

from lexdb.inference.entailment import Verdict, entails

__all__ = ["Verdict", "entails"]
