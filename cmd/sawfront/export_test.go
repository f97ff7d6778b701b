package main

import (
	"strings"
	"testing"
)

// Two doors fit a panel. The file's own plan cuts one from each of four, in stacks of two.
const doorsPTX = `HEADER,1.14,Hall,0,0,1
MATERIALS,1,1,OAK,Oak,18,2,4,4,10,10,10,10
PARTS_REQ,1,1,DOOR,1,480,400,4,0,0,1
PARTS_INF,1,1,Door,,,,,ABS,ABS
BOARDS,1,1,B,1,1000,500,99999
PATTERNS,1,1,1,0,4,2,2
`

func TestAPTXFileIsSetAgainstTheFrontAndKeepsItsSawnSizes(t *testing.T) {
	inFolder(t, map[string]string{"hall.ptx": doorsPTX})
	const prior = "The file's own patterns take 4 panels in 2 cycles. The plan of 1 cycle saves 2 panels and 1 cycle."
	wantWords(t, succeed(t, "solve hall.ptx --effort 1"), prior)
	wantWords(t, sawfront(t.Context(), "solve hall.ptx --effort 1 --edge-thickness 2 -o result.json").stderr, prior, "is not taken off")
	wantWords(t, sawfront(t.Context(), "solve result.json --edge-thickness 2 -o result.json --force").stderr, "--edge-thickness changes nothing")
	wantWords(t, succeed(t, "export result.json"), "480 × 400")
}

func TestABandsThicknessComesOffOnce(t *testing.T) {
	inFolder(t, map[string]string{"parts.csv": "label,length,width,quantity,edging\nDoor,480,400,4,2L\n"})
	succeed(t, "solve parts.csv --stock 1000x500 --unit mm -c 2 --effort 1 --edge-thickness 2 -o result.json")
	succeed(t, "solve result.json --edge-thickness 2 -o result.json --force")
	wantWords(t, succeed(t, "export result.json"), "480 × 396", "3.84 m")
}

func TestSawTimesAreSavedAndYieldToFlags(t *testing.T) {
	inFolder(t, nil)
	succeed(t, "solve - --effort 1 --cycle-time 90s --cut-time 15s -o result.json")
	wantWords(t, succeed(t, "solve result.json --cycle-time 10m"), "11 min", "an estimate from your 600 s a cycle and 15 s a cut")
	wantWords(t, succeed(t, "export result.json --cycles 1"), "Saw time 2 min, estimated from your 90 s a cycle and 15 s a cut")
	wantWords(t, succeed(t, "export result.json --cycles 1 --cycle-time 0"), "Saw time 1 min, estimated from your 15 s a cut")
}

func TestBarsGetLabelsAndAReasonForTheRest(t *testing.T) {
	inFolder(t, nil)
	succeed(t, "solve - --effort 1 --price 1 -o result.json")
	for line, want := range map[string]outcome{
		"--what labels -o a.pdf":                    {exitDone, "", "7 labels for 3 bars in 2 cycles"},
		"--label-sheet 58x40 -o b.pdf":              {exitDone, "", "7 labels"},
		"-o plan.ptx":                               {exitFailure, "", "PTX is for panels"},
		"-o plan.dxf":                               {exitFailure, "", "DXF is for panels"},
		"--what labels":                             {exitUsage, "", "labels are a PDF"},
		"--what stickers -o c.pdf":                  {exitUsage, "", "sheets or labels"},
		"--label-sheet 5x5 -o c.pdf":                {exitUsage, "", "L7160, 5160"},
		"--what sheets --label-sheet 5160 -o c.pdf": {exitUsage, "", "is for --what labels"},
		"--cut-time -1s":                            {exitUsage, "", "from 0 to a day"},
	} {
		if o := sawfront(t.Context(), "export result.json "+line); o.status != want.status || o.stdout != "" || !strings.Contains(o.stderr, want.stderr) {
			t.Errorf("%s: got %+v, want %+v", line, o, want)
		}
	}
}

func TestCyclesApplyToEachMaterial(t *testing.T) {
	inFolder(t, map[string]string{"both.json": "[" + stools + "," + strings.Replace(stools, `"stools"`, `"chairs"`, 1) + "]"})
	succeed(t, "solve both.json --effort 1 -o result.json")
	wantWords(t, sawfront(t.Context(), "export result.json").stderr, `"stools" has 2 plans; add --cycles`)
	wantWords(t, succeed(t, "export result.json --cycles 1"), "2 materials in 2 cycles", "stools 4 bars in 1 cycle", "chairs 4 bars in 1 cycle")
}
