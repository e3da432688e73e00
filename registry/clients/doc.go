// Package clients links the SDK's service clients into the program. Importing
// it makes the core services callable, or with "-tags all" every service. Each
// other file is generated, and binds read operations only.
package clients
