module example.com/solver

go 1.26.0

tool github.com/gaussjacobi/gaussjacobi/gen

require (
	github.com/ALTree/bigfloat v0.2.0 // indirect
	github.com/dave/jennifer v1.7.1 // indirect
	github.com/gaussjacobi/gaussjacobi v0.0.0 // indirect
	github.com/mmcloughlin/avo v0.6.0 // indirect
	golang.org/x/mod v0.43.0 // indirect
	golang.org/x/sync v0.25.0 // indirect
	golang.org/x/sys v0.51.0 // indirect
	golang.org/x/term v0.49.0 // indirect
	golang.org/x/text v0.34.0 // indirect
	golang.org/x/tools v0.53.0 // indirect
)

replace github.com/gaussjacobi/gaussjacobi => ../..
