// Package cluster has the tests and benchmarks that run real servers: reprisectl, nginx, PostgreSQL and S3.
package cluster
