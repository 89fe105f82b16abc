module github.com/gaussjacobi/gaussjacobi

go 1.26.8

require (
	github.com/ALTree/bigfloat v0.2.0
	github.com/dave/jennifer v1.7.1
	github.com/mmcloughlin/avo v0.6.0
	golang.org/x/sys v0.50.0
	golang.org/x/tools v0.53.0
	gonum.org/v1/gonum v0.17.0
)

require (
	golang.org/x/mod v0.43.0 // indirect
	golang.org/x/sync v0.25.0 // indirect
)
