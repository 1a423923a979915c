// Reads the stacks out of a CPU profile. `go tool pprof` would have to be compiled first, which takes half a minute.
package harness

import (
	xrbytes "bytes"
	xrgzip "compress/gzip"
	xrbinary "encoding/binary"
	xrio "io"
	xrruntime "runtime"
	xrpprof "runtime/pprof"
)

const xrSamplesPerSecond = 500

// xrMessage holds a protocol buffer's fields by number, each in the form that it came in.
type xrMessage struct {
	numbers map[uint64][]uint64
	parts   map[uint64][][]byte
}

// xrStartProfile returns the function that stops the profiler and reports its stacks.
func xrStartProfile(write func(string, ...interface{})) func() {
	var packed xrbytes.Buffer
	xrruntime.SetCPUProfileRate(xrSamplesPerSecond)
	xrpprof.StartCPUProfile(&packed)
	return func() {
		xrpprof.StopCPUProfile()
		if reader, err := xrgzip.NewReader(&packed); err == nil {
			data, _ := xrio.ReadAll(reader)
			xrReportStacks(xrDecode(data), write)
		}
	}
}

// The numbers of the fields are those of pprof's profile.proto.
func xrReportStacks(profile xrMessage, write func(string, ...interface{})) {
	const samples, locations, functions, texts = 2, 4, 5, 6
	const locationIDs, values = 1, 2
	const lines, functionID, lineNumber, fileName = 4, 1, 2, 4
	locationsByID, functionsByID := profile.byID(locations), profile.byID(functions)
	for _, data := range profile.parts[samples] {
		sample := xrDecode(data)
		write("stack %d", sample.first(values))
		for _, id := range sample.list(locationIDs) {
			// A location has several lines where calls were inlined.
			for _, data := range locationsByID[id].parts[lines] {
				line := xrDecode(data)
				file := functionsByID[line.first(functionID)].first(fileName)
				write("frame %d %s", line.first(lineNumber), profile.parts[texts][file])
			}
		}
	}
}

// A profile has only fields of variable length.
func xrDecode(data []byte) xrMessage {
	message := xrMessage{map[uint64][]uint64{}, map[uint64][][]byte{}}
	for len(data) > 0 {
		key, keyLength := xrbinary.Uvarint(data)
		value, valueLength := xrbinary.Uvarint(data[keyLength:])
		data = data[keyLength+valueLength:]
		if field := key >> 3; key&7 == 0 {
			message.numbers[field] = append(message.numbers[field], value)
		} else {
			message.parts[field] = append(message.parts[field], data[:value])
			data = data[value:]
		}
	}
	return message
}

// A list of numbers may be packed.
func (m xrMessage) list(field uint64) []uint64 {
	numbers := m.numbers[field]
	for _, data := range m.parts[field] {
		for len(data) > 0 {
			number, length := xrbinary.Uvarint(data)
			numbers, data = append(numbers, number), data[length:]
		}
	}
	return numbers
}

func (m xrMessage) first(field uint64) uint64 {
	return append(m.list(field), 0)[0]
}

func (m xrMessage) byID(field uint64) map[uint64]xrMessage {
	found := map[uint64]xrMessage{}
	for _, data := range m.parts[field] {
		message := xrDecode(data)
		found[message.first(1)] = message
	}
	return found
}
