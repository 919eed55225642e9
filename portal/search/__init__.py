"""From the parameters of a request to results, on either engine."""
