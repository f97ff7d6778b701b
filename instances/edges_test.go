package instances

import (
	"bytes"
	"reflect"
	"strings"
	"testing"
)

func edgeThickness(text string) ReadOptions {
	return ReadOptions{Overrides: Overrides{EdgeThickness: text}}
}

const banded = sides + "Edge Length 1,Edge Length 2,Edge Width 1,Edge Width 2\n"

var edgeCases = []readCase{
	{name: "OpenCutList", file: banded + "900,400,1,ABS (1 mm x 22 mm),,,Oak\n400,900,1,A,,B,\n500,500,1,A,,,",
		want: "900 × 400 *1 <ABS (1 mm x 22 mm),,,Oak>; 400 × 900 *1 <B,,A,>; 500 × 500 *1 <A,,,>"},
	{name: "OpenCutList in German", file: "Länge;Breite;Anzahl;Kantenlänge 1;Kantenlänge 2;Kantenbreite 1;Kantenbreite 2\n900;400;1;;A;B;", want: "900 × 400 *1 <,A,B,>"},
	{name: "CutList Optimizer", file: sides + "Top band,Left band,Bottom band,Right band\n900,400,1,C,A,,\n400,900,1,,A,B,",
		want: "900 × 400 *1 <,C,A,>; 400 × 900 *1 <,A,B,>"},
	{name: "MaxCut", want: "900 × 400 *1 <A,,,B>", file: sides + "Edging Length 1,Edging Length 2,Edging Width 1,Edging Width 2,Include Edging Thickness," +
		"Holes Length 1,Edging Length 2 Tag\n900,400,1,A,,,B,No,2,x"},
	{name: "CorteCloud", file: "Quantidade;Comprimento;Largura;Fita C1;Fita C2;Fita L1;Fita L2\n1;900;400;Branca;sem fita;;Preta", want: "900 × 400 *1 <Branca,,,Preta>"},
	{name: "flags that count", file: sides + "L,W\n900,400,1,2,1\n400,900,1,0,x", want: "900 × 400 *1 <edge,edge,edge,>; 400 × 900 *1 <edge,,,>"},
	{name: "flags with a band's name", file: sides + "L1,L2,W1,W2,Edge material\n900,400,1,x,,1,0,ABS", want: "900 × 400 *1 <ABS,,ABS,>"},
	{name: "flags under a group", file: "Qty,Size,,Edging,\n,L,W,L,W\n2,900,400,1,2", want: "900 × 400 *2 <edge,,edge,edge>"},
	{name: "flags by place", file: sides + "T,B,L,R\n900,400,2,1,0,0,1", want: "900 × 400 *2 <,edge,,edge>"},
	{name: "long and short", file: sides + "Long edges,Short edges\n400,900,1,2,0", want: "400 × 900 *1 <edge,edge,,>"},
	{name: "widths and heights", file: "width,height,qty,edge width,edge height\n400,900,1,1,2", want: "400 × 900 *1 <edge,edge,edge,>"},
	{name: "codes", file: sides + "Edging\n9,4,1,2L1W\n8,4,1,L1 L2\n4,7,1,LS\n6,4,1,all\n5,4,1,L2W1", note: "row 6 (L2W1)",
		want: "9 × 4 *1 <edge,edge,edge,>; 8 × 4 *1 <edge,edge,,>; 4 × 7 *1 <edge,,edge,>; 6 × 4 *1 <edge,edge,edge,edge>; 5 × 4 *1"},
	{name: "a square with grain across", file: sides + "grain,edge L,edge W\n500,500,1,across,1,0", want: "500 × 500 *1 fixed <,,edge,>", warning: "swapped"},
	{name: "metres of banding", file: sides + "Edge length\n900,400,1,1.8", want: "900 × 400 *1"},
	{name: "other sizes", file: sides + "L1,L2,W1,W2\n900,400,1,300,600,100,300", want: "900 × 400 *1"},

	{name: "taken off", file: banded + "900,400,1,A,A,A,\n400,900,1,A,,,", options: edgeThickness("2"), want: "898 × 396 *1 <A,A,A,>; 400 × 898 *1 <,,A,>"},
	{name: "the long side becomes the short one", file: banded + "600,599,1,,,A,B", options: edgeThickness("2"), want: "596 × 599 *1 <B,A,,>"},
	{name: "in another unit", file: banded + "90cm,40,1,A,,,", options: edgeThickness("2mm"), want: "[cm]: 90 × 39.8 *1 <A,,,>"},
	{name: "not off sizes to saw", file: "Length - raw,Width - raw," + banded + "900,398,900,400,1,A,,,", options: edgeThickness("2"),
		want: "900 × 398 *1 <A,,,>", warning: "gives the sizes to saw"},
	{name: "off finished sizes that were chosen", file: "Length - raw,Width - raw," + banded + "900,399,900,400,1,A,,,",
		options: ReadOptions{Map: "length=3,width=4", Overrides: Overrides{EdgeThickness: "2"}}, want: "900 × 398 *1 <A,,,>"},
	{name: "no bands", file: tops, options: edgeThickness("2"), want: "[mm]: 900 × 400 *2", warning: "changes nothing"},
	{name: "too thick", file: banded + "900,40,1,A,A,,", options: edgeThickness("20"), err: "row 2: the part (900 × 40) is no larger than its bands of 20; lower --edge-thickness"},
}

func TestEdges(t *testing.T) { checkAll(t, edgeCases) }

func TestABandIsNeverTakenOffTwice(t *testing.T) {
	read := func(file, thickness string) (Instance, string) {
		order, err := Read("", strings.NewReader(file), edgeThickness(thickness))
		var saved bytes.Buffer
		if err != nil || Write(&saved, order.Jobs...) != nil {
			t.Fatal(err)
		}
		return order.Jobs[0], saved.String()
	}
	for _, list := range []string{banded + "900,400,1,A,A,A,\n600,599,1,,C,A,B\n500,500,1,,,A,", "Cut length,Cut width,qty,L,W\n900,400,1,2,2"} {
		_, plain := read(list, "")
		_, saved := read(list, "2")
		for _, thickness := range []string{"2", "1", "0"} {
			want, _ := read(plain, thickness)
			if got, _ := read(saved, thickness); !reflect.DeepEqual(got, want) {
				t.Errorf("%s after 2 gave %+v, and on its own %+v", thickness, got, want)
			}
		}
	}
}
