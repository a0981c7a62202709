"""Materials for experiments, made from generated sentences."""
