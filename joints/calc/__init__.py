"""What every joint kind is built from: inputs, traced equations, outcomes and the reply."""
