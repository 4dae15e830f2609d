// Package e2e tests and measures the real programs on a virtual desktop.
package e2e
