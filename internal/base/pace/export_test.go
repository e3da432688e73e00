package pace

// KnownLimits lets a test that imports the catalog read limits.yaml.
var KnownLimits = knownLimits.All
