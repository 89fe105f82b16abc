package gaussjacobi

import "github.com/gaussjacobi/gaussjacobi/internal/table"

// PolynomialTables lends package poly the tables that it reads. Its types are internal to
// this module: other programs have no use for it.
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
