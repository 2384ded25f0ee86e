//! A loopback server that answers as a test tells it to.
