package instances

import "testing"

// These are lists in the layouts of drawing programs, optimisers and shops' own spreadsheets.

var sectionCases = []readCase{
	{name: "under any header", file: "Member,Tube,Cut length,Qty\nLeg,Ø30×2,700,4\nRail,Ø25x1.5,900,2\nBrace,ø 30 x 2,400,2",
		want: "Ø30x2: 700 *4; 400 *2 | Ø25x1.5: 900 *2", note: `section = "Tube"`},
	{name: "rolled sections", file: "Mark;Bezug;Länge;Anzahl;Güte\n1;IPE160;4200;2;S235\n2;HEA 200;3100;4;S235\n3;IPE 160;2000;1;S235",
		want: "IPE 160: 1 4200 *2; 3 2000 *1 | HEA 200: 2 3100 *4"},
	{name: "beside a material", file: "material,nominal,length,qty\nSPF,2x4,92,9\nSPF,2x6,92,3\nCedar,2x4,60,2",
		want: "SPF 2x4: 92 *9 | SPF 2x6: 92 *3 | Cedar 2x4: 60 *2"},
	{name: "with its treatment", file: "from,length,qty\n2x4 PT,92,9\n2 X 4,92,3\n2x4,60,2", want: "2x4 PT: 92 *9 | 2x4: 92 *3; 60 *2"},
	{name: "in the type", file: "type,length,qty\n45x95,900,9\n45x145,900,3", want: "45x95: 900 *9 | 45x145: 900 *3"},
	{name: "with no header", file: "name,,length,qty\nA,40x40,900,9\nB,60x40,900,3", want: "40x40: A 900 *9 | 60x40: B 900 *3"},
	{name: "in fractions", file: "W x H,length,qty\n1 1/2 x 3 1/2,92,9\n3/4 x 3 1/2,92,3", want: "1 1/2x3 1/2: 92 *9 | 3/4x3 1/2: 92 *3"},
	{name: "all alike", file: "W x H,length,qty\n2x4,92,9\n2x4,60,3", want: "92 *9; 60 *3"},
	{name: "spread over cells", file: "Querschnitt;;;Länge;Anzahl\n60;x;60;900;2\n60;x;80;900;3", want: "60 60: 900 *2 | 60 80: 900 *3"},
	{name: "after a mapping", file: "Profiili,Pituus,Kpl\n48x98,900,2\n48x148,900,3", options: ReadOptions{Map: "length=2,quantity=3"},
		want: "48x98: 900 *2 | 48x148: 900 *3"},
	{name: "a weldment", warning: `sections from the text in "DESCRIPTION"`,
		file: "ITEM NO.,QTY.,DESCRIPTION,LENGTH,ANGLE1\n1,4,\"TUBE, SQUARE 40 X 40 X 3.2\",700,45\n2,2,L ANGLE 40 X 40 X 3.2,900,0\n3,2,\"TUBE, SQUARE 40 X 40 X 3.2\",500,45",
		want: "TUBE SQUARE 40x40x3.2: TUBE, SQUARE 40 X 40 X 3.2 700 *4; TUBE, SQUARE 40 X 40 X 3.2 500 *2 | ANGLE 40x40x3.2: L ANGLE 40 X 40 X 3.2 900 *2"},
	{name: "among a part's words", file: "name,length,qty,material\nLeg RHS 80x40x3,700,4,Steel\nRHS80x40x3 rail,900,2,Steel\nTie L50x50x5,400,2,Steel", warning: "sections from the text",
		want: "Steel RHS 80x40x3: Leg RHS 80x40x3 700 *4; RHS80x40x3 rail 900 *2 | Steel L50x50x5: Tie L50x50x5 400 *2"},
	{name: "with the length as a side", file: "name,length,qty\n40x40x700,700,4\n40x40x900,900,2", want: "40x40x700 700 *4; 40x40x900 900 *2"},
	{name: "in a second description", file: "name,description,length,qty\nA,Труба 40х20х2,700,4\nB,Уголок 40х20х2,900,2", warning: "sections from the text",
		want: "Труба 40x20x2: A 700 *4 | Уголок 40x20x2: B 900 *2"},
	{name: "in titles", file: "2x4 studs\nname,length,qty,material\nA,92,9,SPF\n2x6 plates\nB,92,3,SPF", want: "SPF 2x4: A 92 *9 | SPF 2x6: B 92 *3", note: "taken as the material"},
	{name: "a window's size is none", file: "name,length,qty\nHead 1200x900,1180,2\nHead 600x900,580,2", want: "Head 1200x900 1180 *2; Head 600x900 580 *2"},
	{name: "switched off", file: "name,length,qty\nA 8x10,700,4\nB 5x7,900,2", options: ReadOptions{Map: "section=none"}, want: "A 8x10 700 *4; B 5x7 900 *2"},
	{name: "two words for bars", file: "length,qty,material type\n700,4,Tube\n900,2,Beam", want: "Tube: 700 *4 | Beam: 900 *2"},
}

var groupCases = []readCase{
	{name: "few values", file: sides + "Levy\n9,4,1,Koivu\n8,4,1,Tammi\n7,4,1,Koivu", want: "9 × 4 *1; 8 × 4 *1; 7 × 4 *1",
		warning: `"Levy" is not used, but divides parts that are planned together into "Koivu", "Tammi"; if they differ in stock, give --map material=4`},
	{name: "numbers", file: "section,length,qty,wall\n40x40,9,1,2\n40x40,8,1,3\n40x40,7,1,3", want: "40x40: 9 *1; 8 *1; 7 *1", warning: `"wall" is not used, but divides`},
	{name: "after a mapping", file: "A,P,K,M\nx,900,2,Oak\ny,900,2,Oak\nx,800,1,Oak", options: ReadOptions{Map: "length=2,quantity=3,material=4"},
		want: "Oak: 900 *2; 900 *2; 800 *1", warning: "--map colour=1"},
	{name: "materials on few rows", file: sides + "made of\n9,4,1,Birch ply\n8,4,1,MDF", want: "9 × 4 *1; 8 × 4 *1", warning: `"Birch ply", "MDF"`},
	{name: "materials in labels", file: sides + "name\n900,400,1,Side\n800,400,1,Back (HDF 3 mm)", want: "Side 900 × 400 *1; Back (HDF 3 mm) 800 × 400 *1", warning: `mentions "HDF 3mm"`},
	{name: "thicknesses in titles", file: sides + "material\nSides 18 mm\n9,4,1,MDF\nBacks 6 mm\n8,4,1,MDF", want: "MDF: 9 × 4 *1; 8 × 4 *1", warning: "a title between parts"},
	{name: "a section on some rows", file: "name,length,qty\nLeg RHS 80x40,700,4\nGusset,90,4", want: "Leg RHS 80x40 700 *4; Gusset 90 *4", warning: `mentions "RHS 80x40"`},
	{name: "a header that sounds so", file: "length,qty,OD,profile code\n9,1,30,A1\n8,1,25,A2", want: "9 *1; 8 *1", warning: `"OD" is not used, but divides`},
	{name: "types", file: "length,qty,type\n9,1,Slat\n8,1,Post", want: "9 *1; 8 *1", warning: `"type" is not used, but divides`},
	{name: "within no job", file: "length,qty,material,bay\n9,1,Oak,A\n8,1,Oak,A\n7,1,Ash,B", want: "Oak: 9 *1; 8 *1 | Ash: 7 *1"},
	{name: "all different", file: "length,qty,drawing\n9,1,A\n8,1,B\n7,1,C", want: "9 *1; 8 *1; 7 *1"},
	{name: "measures", file: "length,qty,weight,angle\n9,1,2,45\n8,1,2,45\n7,1,3,90", want: "9 *1; 8 *1; 7 *1"},
}

var wordingCases = []readCase{
	{name: "fillers", file: "required_piece_length_mm,quantity_requested\n900,2", want: "[mm]: 900 *2"},
	{name: "unknown words", file: "door_leaf_width,door_leaf_height,hinge width,how many pcs\n400,900,35,2", want: "400 × 900 *2", warning: `took "door_leaf_width" for the width`},
	{name: "two of them", file: "outer length,inner length,qty\n900,860,2", err: "could both be the length"},
	{name: "not the stock's", file: "stock length,member length,qty\n6000,900,2", want: "900 *2", warning: `took "member length"`},
	{name: "not a groove's", file: "length,qty,groove width\n900,2,6", want: "900 *2"},
	{name: "numbered", file: "Part,Dimension A,Dimension B,Dimension C,Qty\nTop,900,400,18,2", want: "18: Top 900 × 400 *2"},
	{name: "numbered below a title", file: "Name,Material\nSmith,Oak\nDim1 (cm),Dim2 (cm),Qty\n90,40,2", want: "[cm]: 90 × 40 *2"},
	{name: "axes", file: "X,Y,Z,Qty\n900,400,18,2", want: "18: 900 × 400 *2"},
	{name: "axes in another order", file: "X,Y,Z,Qty\n18,400,900,2", err: "is taken for the thickness"},
	{name: "axes as a place", file: "X,Y,W,H,Qty\n10,10,900,400,2", want: "900 × 400 *2"},
	{name: "a preposition", file: "Longueur;Débit en mm;Qté\n900;x;2", want: "900 *2"},

	{name: "rough and finished", file: "Qty,Rough L,Rough W,Fin. L,Fin. W\n2,31,4.5,30,4", want: "31 × 4.5 *2"},
	{name: "a size to saw in one cell", file: "Length,Width,Cut size,Qty\n902,402,900 x 400,2", want: "900 × 400 *2"},
	{name: "an oversize in unknown words", file: "Length,Length incl. tenons,Qty\n300,380,2", want: "300 *2", warning: "--map length=2"},
	{name: "an oversize with no side", file: "Length,Qty,Rough\n300,2,380", want: "300 *2", warning: "--map length=3"},
	{name: "an oversize by its initial", file: "Finish L,Qty,Milling L\n300,2,380", want: "300 *2", warning: "--map length=3"},
	{name: "half a size", file: "Size,,Qty\n900 x,400,2", err: `the length "900 x" is not a number`},
	{name: "an allowance", file: "Länge;Anzahl;Zugabe\n300;2;20", want: "300 *2", warning: "changes the size"},
	{name: "an allowance named like a size", file: "Length,Over length,Qty\n300,20,2", want: "300 *2", warning: "too far from"},
	{name: "the stock named like a size", file: "Länge;Rohlänge;Anzahl\n900;6000;2\n700;6000;1", want: "900 *2; 700 *1", warning: "too far from"},

	{name: "twins", file: "Length (in),Length (mm),Width (in),Width (mm),Qty\n10,254,5,127,2", want: "[mm]: 254 × 127 *2", note: "gives the same length"},
	{name: "twins, by the stock", file: "Length (mm),Length (in),Qty\n914,36,2", options: stock("96in"), want: "[in]: 36 *2", warning: "but for rounding"},
	{name: "twins, one bare", file: "Longueur;Longueur (m);Qté\n1250;1,25;2", want: "[mm]: 1250 *2"},
	{name: "no twins", file: "Length (mm),Length (in),Qty\n914,36,2\n914,38,2", err: "could both be the length"},
	{name: "feet and inches apart", file: "Length (ft),Length (in),Qty\n4,6,2", err: "could both be the length"},

	{name: "spread with signs", file: "Maße (cm);;;;;Anzahl\n90;x;40;x;1,8;2", want: "1.8 cm [cm]: 90 × 40 *2"},
	{name: "spread with none", file: "Qty,T x W x L,,\n2,18,400,900", want: "18: 900 × 400 *2"},
	{name: "spread from the length", file: "Length,,,Qty\n900,×,400,2", want: "900 × 400 *2"},
	{name: "in the header's order", file: "Size (T x W x L),Qty\n18x400x900,2", want: "18: 900 × 400 *2"},
	{name: "in a header of initials", file: "LxBxD;Anz\n900x400x19;2", want: "19: 900 × 400 *2"},

	{name: "flags beside a length", file: "Length,Qty,L,W\n46,4,x,\n30,2,x,x", options: stock("96x48"), err: "no width column"},
	{name: "one flag", file: "Length,Qty,W\n1180,4,1\n760,2,2", options: stock("2750x1850"), err: "no width column"},
	{name: "flags after the sizes", file: "L,W,T,Qty,L,W\n900,400,18,2,2,1", want: "18: 900 × 400 *2 <edge,edge,edge,>"},
	{name: "flags for four sides", file: "Length,Width,Qty,T,B,L,R\n900,400,2,1,0,0,1\n800,400,2,0,0,1,1", want: "900 × 400 *2 <,edge,,edge>; 800 × 400 *2 <,,edge,edge>"},
	{name: "narrow parts in inches", file: "Length,W,T,Qty\n30,2,1,4", want: "1: 30 × 2 *4"},
	{name: "a species", file: "Length,Qty,Sp\n900,4,SPF", want: "900 *4"},

	{name: "a legend", file: sides + "\"Grain (0: fixed, 1: may rotate)\"\n9,4,1,0\n8,4,1,1", want: "9 × 4 *1 fixed; 8 × 4 *1"},
	{name: "half a legend", file: sides + "Drehbar 1=nein\n9,4,1,0\n8,4,1,1", want: "9 × 4 *1; 8 × 4 *1 fixed"},
	{name: "a legend the other way round", file: sides + "Rotate [yes=0 / no=1]\n9,4,1,0\n8,4,1,1", want: "9 × 4 *1; 8 × 4 *1 fixed"},
	{name: "a legend of three", file: sides + "Grain (0 none 1 length 2 width)\n9,4,1,0\n8,4,1,1\n7,4,1,2", want: "9 × 4 *1; 8 × 4 *1 fixed; 4 × 7 *1 fixed", warning: "swapped"},
	{name: "a legend of letters", file: sides + "Grain (X=width Y=length)\n9,4,1,X\n8,4,1,Y", want: "4 × 9 *1 fixed; 8 × 4 *1 fixed", warning: "swapped"},
	{name: "a legend of a switch", file: "length,qty,Active (0=yes)\n9,1,0\n8,1,1", want: "9 *1"},
	{name: "a legend not understood", file: sides + "Rotate (0=kyllä 1=ei)\n9,4,1,0", want: "9 × 4 *1 fixed", warning: "is not all understood"},
	{name: "a legend below", file: sides + "Rotate\n9,4,1,0\nRotate: 0 = yes", want: "9 × 4 *1 fixed", warning: "a legend counts only"},

	{name: "upright grain", file: "width,height,qty,grain\n4,9,1,V\n4,8,1,H\n4,7,1,width\n4,6,1,height", want: "9 × 4 *1 fixed; 4 × 8 *1 fixed; 4 × 7 *1 fixed; 6 × 4 *1 fixed"},
	{name: "upright grain, in one cell", file: "H x W,qty,grain\n9x4,1,vertical", want: "9 × 4 *1 fixed"},
	{name: "upright grain with no height", file: sides + "grain\n9,4,1,horizontal", want: "9 × 4 *1 fixed", warning: "not understood"},
	{name: "bars among material types", file: "Longueur;Largeur;Épaisseur;Qté;Type de matière;Matière\n900;45;20;2;Bois avivé;Sapin", want: "Sapin 45 x 20, 20: 900 *2"},
}

const steel = "profile,length,qty\nIPE160,2000,3\nIPE160,1000,2\n"

var otherRowCases = []readCase{
	{name: "a subtotal by name", file: steel + "IPE160 Total,8000,5\n40x40,700,1\n40x40 total,700,", want: "IPE160: 2000 *3; 1000 *2 | 40x40: 700 *1", warning: "row 4 (IPE160 Total)"},
	{name: "a subtotal by its word", file: steel + "Zwischensumme Träger,9,", want: "IPE160: 2000 *3; 1000 *2", note: "a total"},
	{name: "a subtotal by its sum", file: steel + "Total beams,8000,", want: "IPE160: 2000 *3; 1000 *2", note: "a total"},
	{name: "a subtotal with no word", file: "name,length,qty\nA,9,1\nB,8,2\n,25,3\nC,7,1\nD,6,1\n,13,2", want: "A 9 *1; B 8 *2; C 7 *1; D 6 *1", warning: "rows 4, 7: taken for a total"},
	{name: "parts named alike", file: "name,length,qty\nTotal gym leg,700,2\nTotal gym rail,900,2", want: "Total gym leg 700 *2; Total gym rail 900 *2"},
	{name: "a summary with more columns", file: "length,width,qty\n900,400,2\nSheet summary\nMaterial,Length,Width,Thickness,Qty\nOak,2440,1220,18,1",
		want: "900 × 400 *2", warning: "5 (Oak): a summary"},
	{name: "a summary with no header", file: "name,length,qty\nRail,900,2\nZusammenfassung\nEiche,1800,2", want: "Rail 900 *2", warning: "a summary"},
	{name: "a summary with no title", file: "name,length,qty\nRail,900,2\n\nMaterial,Metres,Bars\nOak,1.8,1", want: "Rail 900 *2", warning: "5 (Oak): another table"},
	{name: "figures below", file: "name,length,width,qty\nTop,900,400,2\n\nTotal area,0.72\nWaste %,12", want: "Top 900 × 400 *2", warning: "5 (Waste %): a summary"},
	{name: "what to buy", file: "name,length,width,qty\nTop,900,400,2\nSheets required\nMDF,2750,1850,1", want: "Top 900 × 400 *2", warning: "a summary"},
	{name: "hardware with a length", file: "name,length,width,qty\nTop,900,400,2\nRunner,450,n/a,4", options: stock("2750x1850"), want: "Top 900 × 400 *2", warning: "row 3 (Runner)"},
	{name: "stock among named kinds", file: "Row type,length,qty\nstock,6000,2\nrail,900,2", want: "900 *2", stocks: "6000:2"},
	{name: "stock in other words", file: "What,length,width,qty\nRaw panel,2800,2070,2\nPart,900,400,2", want: "900 × 400 *2", stocks: "2800 × 2070:2"},
	{name: "two tables below", file: "name,length,qty\nRail,900,2\n\nMaterial,Bars\nOak,1\nFittings\nItem,Length,Qty\nRunner,450,4", want: "Rail 900 *2", warning: "8 (Runner): another table"},
	{name: "hardware below", file: "name,length,qty\nRail,900,2\nHardware\nItem,Length,Qty,Price\nRunner,450,4,9\nname,length,qty\nPost,700,1",
		want: "Rail 900 *2; Post 700 *1", warning: "5 (Runner): another table"},
	{name: "hardware in the same columns", file: "name,length,qty\nRail,900,2\nHardware\nRunner,450,4", want: "Rail 900 *2; Runner 450 *4", warning: "row 4 (Runner), though under a title"},
	{name: "edging below", file: sides + "name\n900,400,2,Top\n\nEdge banding,Length\nABS,5200", want: "Top 900 × 400 *2", warning: "another table"},
	{name: "a title that looks like a header", file: "name,length,qty\nRail,900,2\nRoom,Material\nPost,700,1", err: "row 3: a second table"},
	{name: "a material in two cells", file: "name,length,qty\nMaterial,Oak\nRail,900,2", want: "Oak: Rail 900 *2"},
	{name: "a first table with fewer columns", file: "qty,length\n2,900\n\nname,material,length,qty\nPost,Oak,700,1", want: "Oak: Post 700 *1", warning: "row 2 (2): above the header"},
	{name: "no sizes apply", file: "name,length,width,thickness,qty\nTop,900,400,N/A,2\nKnob,n.v.t.,n.v.t.,--,4", want: "Top 900 × 400 *2", warning: "row 3 (Knob)"},
	{name: "a size to be decided", file: "name,length,qty\nRail,TBD,2", err: `the length "TBD"`},
	{name: "no quantity", file: "ID,name,length,weight\n7,Rail,900,2\n9,Rail,900,2", want: "Rail 900 *1; Rail 900 *1", warning: "each row is one piece"},
	{name: "no quantity, but numbers that repeat", file: "No.,length\n2,900\n2,700", err: "no quantity column"},
	{name: "no quantity, but pieces", file: "length,needs\n900,x2", err: "no quantity column"},
	{name: "a huge demand", file: "length,qty\n900,99999999999", err: `the quantity "99999999999" is past the limit of 10000000`},
}

func TestSections(t *testing.T)  { checkAll(t, sectionCases) }
func TestGroups(t *testing.T)    { checkAll(t, groupCases) }
func TestWording(t *testing.T)   { checkAll(t, wordingCases) }
func TestOtherRows(t *testing.T) { checkAll(t, otherRowCases) }
