package rule

// A routeKind says how the slices are filled.
type routeKind uint8

const (
	direct                routeKind = iota // stages evaluate every node
	flat                                   // a plain loop places and scales the stored nodes
	interpolateAll                         // polynomials give the nodes and the weights
	interpolateLogarithms                  // they give the nodes, and the logarithms of the weights
	stencilLogarithms                      // as that, but the logarithms bend too much for blocks
	interpolateNodes                       // they give the nodes, and stages the weights
)

// A route is a kind, and the nodes of the halves outside which all weights are 0.
type route struct {
	kind     routeKind
	from, to int
}

// From this many nodes on, finding the weights that are 0 costs less than computing them.
const narrowFrom = 1500

// chooseRoute decides how the slices are filled. The nodes come out the same with any kind of weight.
func (r *Rule) chooseRoute() {
	w, l := &r.weighing, r.Layout(Left)
	r.route = route{from: 0, to: r.inner()}
	switch {
	case r.placement.zoom != 1:
		r.route.kind = direct
	case l == nil && w.method == byProduct:
		r.route.kind = flat
	case l == nil, l.To == 0 && r.Layout(Right).To == 0:
		r.route.kind = direct
	case w.method == asLogarithm:
		r.route.kind = interpolateNodes
	case l.ServesWeights && w.staysNormal:
		r.route.kind = interpolateAll
	case l.ServesLogarithms && w.method == byPowers && r.Domain == Interval:
		r.route.kind = interpolateLogarithms
	case l.StencilsServeLogarithms && w.method == byPowers:
		r.route.kind = stencilLogarithms
	default:
		r.route.kind = interpolateNodes
	}
	slowWeights := r.route.kind == interpolateNodes || r.route.kind == stencilLogarithms || r.route.kind == direct
	if slowWeights && w.method == byPowers && r.inner() >= narrowFrom && r.fallsOff() {
		r.narrow()
	}
}
