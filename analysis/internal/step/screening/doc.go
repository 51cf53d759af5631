// Package screening has the steps that test the assumptions of the models: stationarity, homogeneity,
// independence and exponentiality.
package screening
