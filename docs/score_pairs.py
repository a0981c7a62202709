"""Score a file of `lexdb pairs` with a causal language model from Hugging Face.

    pip install torch transformers
    python score_pairs.py pairs.jsonl distilbert/distilgpt2

A pair counts as right if its good sentence is the more probable one, as in BLiMP (Warstadt and
others, 2020). A tie counts as wrong.
"""

import json
import sys
from collections import defaultdict


def language_model(name):
    """A function from a sentence to its log probability."""
    import torch
    from transformers import AutoModelForCausalLM, AutoTokenizer

    tokenizer = AutoTokenizer.from_pretrained(name)
    model = AutoModelForCausalLM.from_pretrained(name).eval()
    # Without a token before it, the first word would go unscored.
    start = tokenizer.eos_token_id if tokenizer.bos_token_id is None else tokenizer.bos_token_id

    def score(sentence):
        ids = torch.tensor([[start, *tokenizer.encode(sentence, add_special_tokens=False)]])
        with torch.no_grad():
            mean_loss = model(ids, labels=ids).loss.item()
        return -mean_loss * (ids.shape[1] - 1)

    return score


def accuracies(lines, score):
    """For each phenomenon and for "all": how many pairs there are, and the share that is right."""
    outcomes = defaultdict(list)
    for pair in map(json.loads, filter(str.strip, lines)):
        outcomes[pair["UID"]].append(score(pair["sentence_good"]) > score(pair["sentence_bad"]))
    groups = {**dict(sorted(outcomes.items())), "all": sum(outcomes.values(), [])}
    return {name: (len(each), sum(each) / len(each)) for name, each in groups.items() if each}


if __name__ == "__main__":
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    with open(sys.argv[1], encoding="utf-8") as file:
        for name, (count, share) in accuracies(file, language_model(sys.argv[2])).items():
            print(f"{name:<40}{count:>6}{share:>8.1%}")
