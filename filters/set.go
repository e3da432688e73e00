package filters

import (
	"cmp"
	"net/netip"
	"slices"
	"strings"

	"github.com/awsq/awsq/value"
)

// Set holds the values of a subquery's column, and for a join the rows that have them. Values match by their exact
// text, and one in CIDR form also holds the addresses and networks within it. A look-up takes constant time.
//
// Fill a Set from one goroutine. After that, any number may read it.
type Set struct {
	// IsPartial is true if the subquery could not read everything, so that the set may lack values.
	IsPartial bool
	// Reason may say why.
	Reason string

	// positions leads from a value to its rows. A set without rows has nil for each value.
	positions map[string][]int
	rows      []value.Value
	// networks leads from a network to the values that name it, and lengths has the prefix lengths among them.
	networks map[netip.Prefix][]string
	lengths  []int
}

// NewSet returns an empty set.
func NewSet() *Set {
	return &Set{positions: map[string][]int{}, networks: map[netip.Prefix][]string{}}
}

// AddRow adds the values in a cell. A row that is not absent is kept, for Rows to return.
func (s *Set) AddRow(cell, row value.Value) {
	position := -1
	for _, v := range cell.Scalars() {
		if v.Kind == value.Masked {
			s.IsPartial = true
		} else if v.Text != "" {
			if row.Kind != value.Absent && position < 0 {
				position, s.rows = len(s.rows), append(s.rows, row)
			}
			s.add(v.Text, position)
		}
	}
}

func (s *Set) add(text string, position int) {
	positions, isKnown := s.positions[text]
	if position >= 0 {
		positions = append(positions, position)
	}
	// A clone lets go of the reply that the text is a part of.
	text = strings.Clone(text)
	s.positions[text] = positions
	if isKnown || !strings.Contains(text, "/") {
		return
	}
	if network, err := netip.ParsePrefix(text); err == nil {
		s.networks[network.Masked()] = append(s.networks[network.Masked()], text)
		if !slices.Contains(s.lengths, network.Bits()) {
			s.lengths = append(s.lengths, network.Bits())
		}
	}
}

// Merge adds everything in another set.
func (s *Set) Merge(other *Set) {
	s.IsPartial, s.Reason = s.IsPartial || other.IsPartial, cmp.Or(s.Reason, other.Reason)
	for text, positions := range other.positions {
		s.add(text, -1)
		for _, position := range positions {
			s.add(text, len(s.rows)+position)
		}
	}
	s.rows = append(s.rows, other.rows...)
}

// IsEmpty reports whether the set has no value.
func (s *Set) IsEmpty() bool { return len(s.positions) == 0 }

// HasAny reports whether the set holds any value in a cell.
func (s *Set) HasAny(cell value.Value) bool {
	if cell.IsScalar() {
		return cell.Kind != value.Masked && s.has(cell.Text)
	}
	return slices.ContainsFunc(cell.Fields, func(f value.Field) bool { return s.HasAny(f.Value) })
}

func (s *Set) has(text string) bool {
	_, ok := s.positions[text]
	return ok || len(s.networksAround(text)) > 0
}

// Rows returns the rows that hold any value in a cell, each once, in the order in which they were added.
func (s *Set) Rows(cell value.Value) []value.Value {
	positions := s.appendPositions(make([]int, 0, 4), cell)
	slices.Sort(positions)
	var found []value.Value
	for _, position := range slices.Compact(positions) {
		found = append(found, s.rows[position])
	}
	return found
}

func (s *Set) appendPositions(positions []int, cell value.Value) []int {
	if cell.IsScalar() {
		for _, network := range s.networksAround(cell.Text) {
			positions = append(positions, s.positions[network]...)
		}
		return append(positions, s.positions[cell.Text]...)
	}
	for _, field := range cell.Fields {
		positions = s.appendPositions(positions, field.Value)
	}
	return positions
}

// networksAround returns the set's values that are networks around an address or a network. 0.0.0.0/0 and ::/0 hold
// every address but no other network: "CidrIp in 0.0.0.0/0,::/0" asks which rules are open to the world.
func (s *Set) networksAround(text string) (around []string) {
	if len(s.lengths) == 0 {
		return nil
	}
	inner, err := netip.ParsePrefix(text)
	isNetwork := err == nil
	if !isNetwork {
		address, err := netip.ParseAddr(text)
		if err != nil {
			return nil
		}
		inner = netip.PrefixFrom(address, address.BitLen())
	}
	for _, bits := range s.lengths {
		if outer, err := inner.Addr().Prefix(bits); err == nil && bits <= inner.Bits() && (bits > 0 || !isNetwork) {
			around = append(around, s.networks[outer]...)
		}
	}
	return around
}
