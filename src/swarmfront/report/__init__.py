"""Tables, figures and documents. This layer draws, and judges nothing."""
