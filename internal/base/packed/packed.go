// Package packed turns values into bytes and back, for rows that must wait in great numbers, in memory or in a file.
// A packed row takes a fraction of the memory, and holds no pointer for the garbage collector to follow.
package packed

import (
	"encoding/binary"
	"strings"

	"github.com/awsq/awsq/value"
)

// A value is a byte with its kind and these flags, then its text, and then the count of its fields with each one's name
// and value. A name or text is a number: twice its place in the table plus one, or twice its length before its bytes.
const (
	hasText   = 1 << 6
	hasFields = 1 << 7
)

// The limits of the table. The names and texts that rows share turn up in the first of them.
const (
	mostShared    = 4096
	longestShared = 128
)

// Packer packs values, and keeps a table of the texts that they may share. Only it can unpack them again. The zero
// value is ready. Unpack may be called concurrently, but not during Pack.
type Packer struct {
	table  []string
	places map[string]int
	buffer []byte
}

// Pack returns the bytes of a value. They keep no reply in memory.
func (p *Packer) Pack(v value.Value) string {
	p.buffer = append(p.buffer[:0], 0, 0, 0, 0)
	binary.LittleEndian.PutUint32(p.buffer, uint32(p.putValue(&v)))
	return string(p.buffer)
}

// Alone packs one large value with a Packer of its own, which keeps only what Unpack needs.
func Alone(v value.Value) (string, *Packer) {
	var p Packer
	data := p.Pack(v)
	return data, &Packer{table: p.table}
}

// Size estimates the bytes of memory that the table holds.
func (p *Packer) Size() (size int) {
	const perText = 24
	for _, text := range p.table {
		size += perText + len(text)
	}
	return size
}

// putValue returns the number of fields within v, at any depth.
func (p *Packer) putValue(v *value.Value) (fields int) {
	head := len(p.buffer)
	p.buffer = append(p.buffer, byte(v.Kind))
	if v.Text != "" {
		p.buffer[head] |= hasText
		p.putText(v.Text)
	}
	if v.Fields != nil {
		p.buffer[head] |= hasFields
		p.buffer = binary.AppendUvarint(p.buffer, uint64(len(v.Fields)))
	}
	for i := range v.Fields {
		p.putText(v.Fields[i].Name)
		fields += 1 + p.putValue(&v.Fields[i].Value)
	}
	return fields
}

func (p *Packer) putText(text string) {
	if place, isShared := p.placeOf(text); isShared {
		p.buffer = binary.AppendUvarint(p.buffer, uint64(2*place+1))
	} else {
		p.buffer = append(binary.AppendUvarint(p.buffer, uint64(2*len(text))), text...)
	}
}

// placeOf finds a text in the table, or adds it while there is room.
func (p *Packer) placeOf(text string) (place int, isShared bool) {
	if text == "" || len(text) > longestShared {
		return 0, false
	}
	if place, isShared = p.places[text]; isShared || len(p.table) == mostShared {
		return place, isShared
	}
	if p.places == nil {
		p.places = map[string]int{}
	}
	text = strings.Clone(text)
	p.places[text], p.table = len(p.table), append(p.table, text)
	return len(p.table) - 1, true
}

// Unpack returns the value of bytes that Pack gave.
func (p *Packer) Unpack(data string) (v value.Value) {
	fields := binary.LittleEndian.Uint32([]byte(data[:4]))
	u := unpacker{table: p.table, data: data[4:], fields: make([]value.Field, fields)}
	u.readValue(&v)
	return v
}

// unpacker cuts all fields of a value from one allocation.
type unpacker struct {
	table  []string
	data   string
	fields []value.Field
}

func (u *unpacker) readValue(v *value.Value) {
	head := u.data[0]
	v.Kind, u.data = value.Kind(head&^(hasText|hasFields)), u.data[1:]
	if head&hasText != 0 {
		v.Text = u.readText()
	}
	if head&hasFields != 0 {
		count := u.readNumber()
		v.Fields, u.fields = u.fields[:count:count], u.fields[count:]
	}
	for i := range v.Fields {
		v.Fields[i].Name = u.readText()
		u.readValue(&v.Fields[i].Value)
	}
}

func (u *unpacker) readText() (text string) {
	number := u.readNumber()
	if number%2 == 1 {
		return u.table[number/2]
	}
	text, u.data = u.data[:number/2], u.data[number/2:]
	return text
}

func (u *unpacker) readNumber() (number int) {
	for shift := 0; ; shift += 7 {
		digit := u.data[0]
		u.data, number = u.data[1:], number|int(digit&0x7f)<<shift
		if digit < 0x80 {
			return number
		}
	}
}
