"""What runs any algorithm: base class, options, driver, checkpoint and result."""
