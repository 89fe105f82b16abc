package gaussjacobi

import "github.com/gaussjacobi/gaussjacobi/internal/table"

// RuleTables lends package quad the tables that it reads. Its types are internal to
// this module: other programs have no use for it.
func RuleTables(table.Key) table.Rule {
	return table.Rule{
		NodeColumnsLow: columnsNodesLow, Legendre: tableLegendre,
		NodeColumns: columnsNodes, BesselNodeColumns: columnsBesselNodes, LongBesselNodeColumns: columnsLongBesselNodes, Zeros: tableZeros,
	}
}

// PolynomialTables is [RuleTables] for package poly. The two are apart so that a
// program links only the tables that it uses.
func PolynomialTables(table.Key) table.Polynomial {
	return table.Polynomial{
		A:           tableA,
		S:           table.Bounded{Family: tableS, Bounds: boundS},
		T:           table.Bounded{Family: tableT, Bounds: boundT},
		Y:           table.Bounded{Family: tableY, Bounds: boundY},
		Z:           table.Bounded{Family: tableZ, Bounds: boundZ},
		U:           table.Bounded{Family: tableU, Bounds: boundU},
		V:           table.Bounded{Family: tableV, Bounds: boundV},
		ElementaryY: table.Bounded{Family: tableElementaryY, Bounds: boundElementaryY},
		ElementaryZ: table.Bounded{Family: tableElementaryZ, Bounds: boundElementaryZ},
		BesselReach: besselReach,
	}
}

// LaguerreTables is [RuleTables] for Laguerre and Hermite rules.
func LaguerreTables(table.Key) table.Laguerre {
	return table.Laguerre{Cot: tableLaguerreCot, CotLow: tableLaguerreCotLow, Tan: tableLaguerreTan, Bessel: tableLaguerreBessel, Zeros: tableZeros}
}
