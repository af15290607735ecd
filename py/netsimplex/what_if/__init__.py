"""What would happen to an optimum if the network's numbers were different."""
