package main

import (
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"strings"

	"github.com/cltfem/cltfem/solver"
)

const (
	checkStorey = "check storey-105-columns.yaml"
	zoomHead    = "zoom nine-columns-screwed.yaml B2"
	gigabyte    = 1e9
	// millionMesh is the cell size that gives the patch load a million unknowns.
	millionMesh = "0.0175"
)

var rows = []struct {
	name    string
	measure func(*bench) error
}{
	{"cholmod", againstCholmod},
	{"ccx", againstCalculix},
	{"storey", within(5, 2, checkStorey)},
	{"patterns", patterns},
	{"as-built", storeyAsBuilt},
	{"nine-columns", within(0.3, 0, "check nine-columns.yaml")},
	{"slab", within(10, 2, "check slab-49-columns.yaml")},
	{"zoom", within(5, 4, zoomHead)},
	{"go-kernels", goKernels},
	{"solids", within(20, 4, "solve patch-load.yaml", "solve four-columns-solid.yaml", "solve test-beam.yaml",
		"solve test-beam-screwed.yaml", "solve test-plate.yaml", "solve test-plate-screwed.yaml")},
	{"lift-off", liftOff},
	{"lifting-heads", liftingHeads},
	{"footfall", footfall},
	{"fire", fire},
	{"wind", wind},
	{"reinforce", reinforce},
	{"study", study},
	{"ten-storeys", tenStoreys},
	{"ten-patterned", tenPatterned},
	{"million", million},
	{"reproduce", reproduce},
}

func rowNames() (names []string) {
	for _, row := range rows {
		names = append(names, row.name)
	}
	return names
}

// fewRuns is the number of runs of a row that takes long.
func (b *bench) fewRuns() int { return (b.runs + 1) / 2 }

// within holds each command to a time and, unless it is 0, a peak memory.
func within(seconds, gigabytes float64, commands ...string) func(*bench) error {
	return func(b *bench) error {
		for _, command := range commands {
			s, err := b.inTurn(b.runs, b.cltfem(command))
			if err != nil {
				return err
			}
			b.add(line{work: code(command), ours: s[0], limit: limits{seconds: seconds, bytes: gigabytes * gigabyte}})
		}
		return nil
	}
}

// compare runs two commands in turn.
func (b *bench) compare(runs int, command, other string, limit limits) error {
	s, err := b.inTurn(runs, b.cltfem(command), b.cltfem(other))
	if err == nil {
		b.add(line{work: code(command), ours: s[0], against: code(other), theirs: s[1], limit: limit})
	}
	return err
}

// goKernels runs the zoom as a processor without vector kernels would.
func goKernels(b *bench) error {
	program, err := b.build("purego")
	if err != nil {
		return err
	}
	plain := b.cltfem(zoomHead)
	plain.args[0] = program
	s, err := b.inTurn(b.fewRuns(), plain, b.cltfem(zoomHead))
	if err == nil {
		b.add(line{work: code(zoomHead) + ", built with the tag `purego`", ours: s[0],
			against: "With assembly", theirs: s[1], limit: limits{timeRatio: 4}})
	}
	return err
}

func liftOff(b *bench) error {
	return b.compare(b.runs, "check storey-lifting.yaml", checkStorey, limits{timeRatio: 3})
}

// liftingHeads cuts the storey as it is built to 16 bays, and lets the slab lift off its bedded heads.
func liftingHeads(b *bench) error {
	held := strings.Replace(asBuilt, "bays: 20", "bays: 4", 1)
	lifting := strings.Replace(held, "contact: bedded", "contact: bedded, lift_off: true", 1)
	if err := b.write(map[string]string{"heads-held.yaml": held, "heads-lifting.yaml": lifting}); err != nil {
		return err
	}
	return b.compare(b.fewRuns(), "check heads-lifting.yaml", "check heads-held.yaml", limits{seconds: 10})
}

// write adds models to those that the rows run.
func (b *bench) write(models map[string]string) error {
	for name, text := range models {
		if err := os.WriteFile(b.path(name), []byte(text), 0o666); err != nil {
			return err
		}
	}
	return nil
}

// besideStorey compares the check of a model with that of the plain storey.
func (b *bench) besideStorey(name, text string, limit limits) error {
	if err := b.write(map[string]string{name: text}); err != nil {
		return err
	}
	return b.compare(b.runs, "check "+name, checkStorey, limit)
}

func patterns(b *bench) error {
	return b.besideStorey("storey-patterned.yaml", patterned(floors["storey-105-columns.yaml"].text()), limits{timeRatio: 2})
}

func storeyAsBuilt(b *bench) error {
	return b.besideStorey("storey-as-built.yaml", asBuilt, limits{timeRatio: 3, bytes: gigabyte})
}

func tenPatterned(b *bench) error {
	err := b.write(map[string]string{
		"storey-patterned.yaml": patterned(floors["storey-105-columns.yaml"].text()),
		"ten-patterned.yaml":    patterned(floors["ten-storeys.yaml"].text()),
	})
	if err != nil {
		return err
	}
	return b.compare(b.fewRuns(), "check ten-patterned.yaml", "check storey-patterned.yaml", limits{timeRatio: 15, memoryRatio: 12})
}

func footfall(b *bench) error {
	text := floors["storey-105-columns.yaml"].text() + "vibration: {method: footfall}\n"
	return b.besideStorey("storey-footfall.yaml", text, limits{timeRatio: 5})
}

func fire(b *bench) error {
	return b.compare(b.runs, "check storey-fire.yaml", checkStorey, limits{timeRatio: 2})
}

// wind gives the storey four shear walls and the width of its boards, and compares it with and without wind from two sides.
func wind(b *bench) error {
	plain := floors["storey-105-columns.yaml"].text()
	walled := strings.NewReplacer("material: C24}", "material: C24, board_width: 150}", "supports:\n", `supports:
  south: {line: [[4.5, 0], [7.5, 0]], fix: [w, along]}
  north: {line: [[4.5, 57], [7.5, 57]], fix: [w, along]}
  core_x: {line: [[8.5, 28.5], [11.5, 28.5]], fix: [w, along]}
  core_y: {line: [[12, 26.1], [12, 28.1]], fix: [w, along]}
`).Replace(plain)
	windy := walled + `  Wx: {kind: wind, group: wind, loads: [{q_x: 3, line: [[0, 0], [0, 57]]}]}
  Wy: {kind: wind, group: wind, loads: [{q_y: 3, line: [[0, 0], [16, 0]]}]}
`
	if err := b.write(map[string]string{"storey-walls.yaml": walled, "storey-wind.yaml": windy}); err != nil {
		return err
	}
	return b.compare(b.runs, "check storey-wind.yaml", "check storey-walls.yaml", limits{timeRatio: 1.5})
}

func reinforce(b *bench) error {
	return b.compare(b.runs, "reinforce storey-105-columns.yaml", checkStorey, limits{timeRatio: 1.5})
}

// study allows a quarter more memory for four times the variants, which is the collector's scatter.
func study(b *bench) error {
	return b.compare(b.fewRuns(), "study study-200.yaml --restart", "study study-50.yaml --restart", limits{seconds: 30, memoryRatio: 1.25})
}

func tenStoreys(b *bench) error {
	return b.compare(b.fewRuns(), "check ten-storeys.yaml", checkStorey, limits{timeRatio: 13, memoryRatio: 12})
}

func reproduce(b *bench) error {
	j := b.cltfem("reproduce")
	j.mayFail = false
	s, err := b.inTurn(b.fewRuns(), j)
	if err == nil {
		b.add(line{work: code("reproduce"), ours: s[0], limit: limits{seconds: 60}})
	}
	return err
}

func million(b *bench) error {
	command := "solve patch-load.yaml --mesh " + millionMesh
	s, err := b.inTurn(b.fewRuns(), b.cltfem(command+" --json"))
	if err != nil {
		return err
	}
	stats, err := solverStats(s[0].output)
	if err != nil {
		return err
	}
	if stats.Unknowns < 1e6 {
		return fmt.Errorf("the solid has only %d unknowns; make its mesh finer", stats.Unknowns)
	}
	b.add(line{work: code(command) + unknowns(stats), ours: s[0], limit: limits{seconds: 90, bytes: 8 * gigabyte}})
	return nil
}

func solverStats(output []byte) (solver.Stats, error) {
	var results struct{ Solver solver.Stats }
	if err := json.Unmarshal(output, &results); err != nil {
		return solver.Stats{}, err
	}
	if results.Solver.Unknowns == 0 {
		return solver.Stats{}, errors.New("the results do not describe the solver")
	}
	return results.Solver, nil
}

func (b *bench) add(l line) {
	l.row = b.row
	b.lines = append(b.lines, l)
}
