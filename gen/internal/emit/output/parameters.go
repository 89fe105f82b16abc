package output

import (
	"cmp"
	"fmt"
)

// CheckParameters requires α and β in (−1, limit].
func CheckParameters(alpha, beta float64, limit int) error {
	return cmp.Or(checkParameter("alpha", alpha, limit), checkParameter("beta", beta, limit))
}

func checkParameter(name string, value float64, limit int) error {
	if value <= -1 || value > float64(limit) {
		return fmt.Errorf("-%s is %v; want -1 < %[1]s ≤ %[3]d", name, value, limit)
	}
	return nil
}
