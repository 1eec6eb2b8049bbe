"""Small companies whose ratios can be worked out on paper. They share one folder, as a build takes a while."""
