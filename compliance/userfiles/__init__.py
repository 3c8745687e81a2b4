"""The YAML that users write: rule sets, maps and waivers."""
