package instances

import (
	"errors"
	"reflect"
	"strings"
	"testing"
)

var separatorCases = []readCase{
	{name: "semicolons", file: "name;length;qty\nRail, top;912,5;4", want: "Rail, top 912.5 *4"},
	{name: "tabs", file: "name\tlength\tqty\nRail; top\t912\t4", want: "Rail; top 912 *4"},
	{name: "spaces", file: "length  qty\n 912    4\n1200    2\n", want: "912 *4; 1200 *2"},
	{name: "Markdown", file: "```\n| length | qty |\n|---|---|\n| 912 | 4 |\n```\n", want: "912 *4"},
	{name: "sep line", file: "SEP=:\r\nlength:qty\r\n912:4\r\n", want: "912 *4"},
	{name: "title with commas", file: "Smith, Jones, and Co, 2 May\nlength;qty\n912;4", want: "912 *4", note: "row 1 (Smith"},
	{name: "old Mac line ends", file: "length,qty\r912,4\r", want: "912 *4"},
	{name: "Windows-1252", file: "Pe\xe7a;L\xe4nge;Qt\xe9\nT\xfcr;912;4", want: "Tür 912 *4", note: "Windows-1252"},
	{name: "label of two lines", file: "name,length,qty\n\"Rail,\ntop\",912,4\nPost,x,1", err: "row 4: the length"},
	{name: "terminal codes", file: "name,length,qty\n\x1b[31mRail\x1b[0m\x00,912,4", want: "Rail 912 *4"},
	{name: "Excel's text formula", file: "length,qty\n=\"912\",4", want: "912 *4"},
	{name: "bare inch marks", file: "length,qty\n11 1/4\",4\n30\",2", want: `[in]: 11 1/4" *4; 30" *2`},
	{name: "undoubled inch marks", file: "\"qty\",\"length\"\n\"4\",\"11 1/4\"\"\n\"2\",\"30\"\"", want: `[in]: 11 1/4" *4; 30" *2`},
	{name: "unclosed quote", file: "name,length,qty\n\"Rail,912,4\nPost,700,2", want: `"Rail 912 *4; Post 700 *2`},
	{name: "quotes that swallow a row", file: "name,length,qty\n\"Rail,912,4\nPost 2\",700,2", err: "quotation mark in row 2"},
	{name: "decimal comma between commas", file: "length,width,qty\n912,300,2\n700,296,5,4", err: "row 3: \"700,296,5,4\" has 4 cells"},
	{name: "slip into an empty column", file: "length,qty,\n912,2,\n700,5,4,", err: "row 3"},
	{name: "slip into a remark", file: "length,qty,note\n912,2,\n800,1,\n700,5,4,", err: "row 4"},
	{name: "remarks on few rows", file: "length,qty,note\n912,2\n800,1\n700,5,urgent", want: "912 *2; 800 *1; 700 *5"},
	{name: "slip that reads as no pieces", file: "length,qty\n912,2\n700,0,4", err: "row 3"},
	{name: "another separator", file: "name,length,qty\nRail,912,4\nPost;700;2", err: "use one separator"},
}

var headerCases = []readCase{
	{name: "English", file: "QTY.,Part Name,LENGTH_MM,widthMm\n2,Top,900,400", want: "[mm]: Top 900 × 400 *2",
		note: `quantity = "QTY.", label = "Part Name", length = "LENGTH_MM", width = "widthMm"`},
	{name: "Portuguese", file: "Largura;Comprimento;Qtde;Descrição\n400;900;2;Tampo", want: "Tampo 900 × 400 *2"},
	{name: "Portuguese letters", file: "L;C;Qtd\n400;900;2", want: "900 × 400 *2"},
	{name: "Spanish", file: "Nombre;Ancho;Largo;Unidades;Canto largo\nTapa;400;900;2;1", want: "Tapa 900 × 400 *2 <edge,,,>", note: `edge = "Canto largo"`},
	{name: "German", file: "Bezeichnung;Fertiglänge;Zuschnittlänge;Breite;Breite - roh;Stück\nBoden;902;900;402;400;2", want: "Boden 900 × 400 *2"},
	{name: "French", file: "Désignation;Largeur;Longueur;Longueur de débit;Nombre\nFond;400;902;900;2", want: "Fond 900 × 400 *2"},
	{name: "edges and totals", file: "Edge Length 1,EdgeWidth1,Total length,Width (edge),Length,Width,Qty\n1,1,1800,2,900,400,2", want: "900 × 400 *2 <edge,,edge,>"},
	{name: "label falls back", file: "ID,Name,Length,Qty\n7,,900,2\n8,Rail,700,1", want: "7 900 *2; Rail 700 *1"},
	{name: "height as thickness", file: "height,width,length,qty\n18,400,900,2", want: "18: 900 × 400 *2"},
	{name: "height as a side", file: "height,width,qty\n400,900,2", want: "900 × 400 *2"},
	{name: "bounding box", file: "length,width,height,qty\n900,18,400,2", err: `"400" is taken for the thickness`},
	{name: "thickness first", file: "size,qty\n18x400x900,2", err: `"900" is taken for the thickness`},
	{name: "width of a roll", file: "width,demand\n900,2", options: stock("5600"), want: "900 *2"},
	{name: "sides in one cell", file: "Size (mm),Qty\n900 x 400 x 18,2\n700X300x18,1", want: "18 mm [mm]: 900 × 400 *2; 700 × 300 *1"},
	{name: "size of a bar", file: "Size,Length,Qty\n40x40,900,2\n50x50,700,1", want: "40x40: 900 *2 | 50x50: 700 *1"},
	{name: "row of units", file: "Length,Width,Qty\n(cm),(cm),pcs\n90,40,2", want: "[cm]: 90 × 40 *2"},
	{name: "groups above", file: ",Finished,,Cut size,,\nQty,Length,Width,Length,Width\n2,902,402,900,400", want: "900 × 400 *2"},
	{name: "names in both rows", file: "Part,Qty,Size,,Edging,\n,,L,W,L,W\nTop,2,900,400,1,2", want: "Top 900 × 400 *2 <edge,,edge,edge>"},
	{name: "title block", file: "Name,Material,Colour\nSmith,Oak,\n\nLength,Qty\n900,2", want: "900 *2", note: "rows 1 (Name), 2 (Smith)"},
	{name: "wordy headers", file: "Length,Width,No. required,Board type,Allow rotate\n900,400,2,Oak,no", want: "Oak: 900 × 400 *2 fixed"},
	{name: "perhaps the grain", file: "Length,Width,Qty,Grain matters,Edge material\n900,400,2,yes,ABS", want: "900 × 400 *2", warning: "--map grain=4"},
	{name: "two lengths", file: "Length,Length,Qty\n900,902,2", err: "could both be the length"},
	{name: "two lengths that agree", file: "Length,Länge,Qty\n900,900,2", want: "900 *2"},
	{name: "two quantities", file: "Length,Qty,Qty (total)\n900,2,12", err: "could both be the quantity"},
	{name: "size to saw left blank", file: "Length - raw,Length,Qty\n900,902,1\n,700,2", err: `row 3: "Length - raw" is empty`},
	{name: "no quantity", file: "Length,How many\n900,2", err: `no quantity column among "Length", "How many"`},
	{name: "no width for panels", file: "Length,Across,Qty\n900,400,2", options: stock("2750x1850"), err: "no width column"},
	{name: "no header", file: "900,400,2\n", err: "no header names the columns"},
}

var mappingCases = []readCase{
	{name: "by header", file: "Zlecenie 5\nDługość;Ilość\n900;2", options: ReadOptions{Map: "length=długość, qty=Ilość"}, want: "900 *2"},
	{name: "by number", file: "Dim1,Dim2,N\n900,400,2", options: ReadOptions{Map: "length=1,width=2,quantity=3"}, want: "900 × 400 *2"},
	{name: "no header", file: "Top\t900\t2\nLeg\t700\t4", options: ReadOptions{Map: "label=1,length=2,quantity=3"}, want: "Top 900 *2; Leg 700 *4"},
	{name: "finished size", file: "Length - raw,Length,Qty\n900,902,1", options: ReadOptions{Map: "length=2"}, want: "902 *1"},
	{name: "one piece a row", file: "Length\n900\n700", options: ReadOptions{Map: "quantity=none"}, want: "900 *1; 700 *1"},
	{name: "width as section", file: "Length,Width,Height,Qty\n900,45,95,2", options: ReadOptions{Map: "section=Width"}, want: "45, 95: 900 *2"},
	{name: "unknown header", file: "Length,Qty\n900,2", options: ReadOptions{Map: "label=Title"}, err: "no column has that header"},
	{name: "past the last column", file: "Length,Qty\n900,2", options: ReadOptions{Map: "width=3"}, err: "the table has 2"},
	{name: "one column twice", file: "Length,Qty\n900,2", options: ReadOptions{Map: "length=1,width=1"}, err: "both length and width"},
}

var rowCases = []readCase{
	{name: "empty rows", file: "name,length,qty\n\n,,\n  \nRail,900,2\n", want: "Rail 900 *2"},
	{name: "switched off", file: "name,length,qty,enabled\nRail,900,2,TRUE\nOld,1,1,FALSE", want: "Rail 900 *2", note: "row 3 (Old): switched off"},
	{name: "excluded", file: "name,length,qty,exclude\nRail,900,2,\nOld,1,1,x", want: "Rail 900 *2", note: "row 3 (Old)"},
	{name: "unclear switch", file: "name,length,qty,enabled\nRail,900,2,later", want: "Rail 900 *2", warning: "row 2 (later)"},
	{name: "commented out", file: "name,length,qty\n#1 Rail,900,2\n# Old,800,1", want: "#1 Rail 900 *2", warning: "row 3"},
	{name: "total of pieces", file: "length,qty\n900,2\nTotal,2", want: "900 *2", note: "row 3 (Total): a total"},
	{name: "total of everything", file: "qty,length,name\n2,900,Rail\n1,700,Post\n3,1600,Summe Teile", want: "Rail 900 *2; Post 700 *1", note: "a total"},
	{name: "total that does not add up", file: "name,length,qty\nRail,900,2\nTotal,1900,2", want: "Rail 900 *2", warning: "taken for a total"},
	{name: "total with no word", file: "name,length,qty\nRail,900,2\nPost,700,1\n,1600,3", want: "Rail 900 *2; Post 700 *1", warning: "row 4"},
	{name: "part that sounds like a total", file: "name,length,qty\nRail,900,2\nTotal gym leg,700,2", want: "Rail 900 *2; Total gym leg 700 *2"},
	{name: "the same, with no quantity", file: "name,length,qty\nTotal gym leg,700,", err: "has no quantity"},
	{name: "sum by chance", file: "length,qty\n900,2\n700,1\n1600,3", want: "900 *2; 700 *1; 1600 *3", warning: "row 4 as a part, though"},
	{name: "cabinet row", file: "name,length,width,qty\nBase unit,,,3\nSide,700,500,6", want: "Side 700 × 500 *6", warning: "row 2 (Base unit)"},
	{name: "cabinet row of zeros", file: "name,length,width,qty\nBase unit,0,0,3\nSide,700,500,6", want: "Side 700 × 500 *6", warning: "row 2"},
	{name: "hardware", file: "name,length,qty,type\nRunner,450,4,Hardware\nRail,900,2,Bar", want: "Rail 900 *2", note: "row 2 (Runner)"},
	{name: "header on each page", file: "length,qty\n900,2\nlength,qty\n700,1", want: "900 *2; 700 *1", note: "the header again"},
	{name: "second table", file: "length,qty\n900,2\nqty,length\n1,700", err: "row 3: a second table"},
	{name: "second table, to the right", file: "length,qty,,\n900,2\n,,length,qty\n,,700,1", want: "900 *2", warning: "row 4 (700): numbers"},
	{name: "title that sounds like stock", file: "Chapas\nlength,qty\n900,2", want: "900 *2"},
	{name: "parts above the header", file: "800,1\nlength,qty\n900,2", want: "900 *2", warning: "row 1 (800)"},
	{name: "footer", file: "name,length,qty\nRail,900,2\nPrinted:,2 May\nPage 1 of 1", want: "Rail 900 *2", note: "rows 3 (Printed:), 4"},
	{name: "same size, two labels", file: "name,length,qty\nLeft,900,2\nRight,900,2", want: "Left 900 *2; Right 900 *2"},
	{name: "typing slip", file: "name,length,qty\nRail,9oo,2", err: `parts.csv row 2: the length "9oo" of Rail is not a number`},
	{name: "zero size", file: "length,qty\n0,2", err: `the length "0" must be above zero`},
	{name: "negative size", file: "length,width,qty\n900,-4,2", err: `the width "-4" must be above zero`},
	{name: "no quantity", file: "length,qty\n900,2\n700", err: "row 3: the part has no quantity"},
	{name: "no length", file: "name,length,width,qty\nTop,,400,2", err: "row 2: Top has no length"},
	{name: "no width", file: "name,length,width,qty\nTop,900,400,2\nLeg,700,,1", err: "row 3: Leg has no width"},
	{name: "half a piece", file: "length,qty\n900,2.5", err: "not a whole number"},
	{name: "negative quantity", file: "length,qty\n900,-2 pcs", err: "not a whole number"},
	{name: "words beside quantities", file: "length,qty\n900,2 pcs.\n800,x3\n700,4.0", want: "900 *2; 800 *3; 700 *4"},
}

var notationCases = []readCase{
	{name: "a comma proven", file: "length;qty\n1.587;2\n837,5;1", want: "1587 *2; 837.5 *1"},
	{name: "a point proven", file: "length,qty\n\"1,587\",\"1,200\"\n837.5,1", want: "1587 *1200; 837.5 *1"},
	{name: "nothing proven", file: "length;qty\n1,587;2", err: `"1,587" could be a decimal or a number of thousands; say which`},
	{name: "both proven", file: "length;qty\n1,587;2\n837,5;1\n640.5;1", err: "--decimal"},
	{name: "the user decides", file: "length;qty\n1,587;2", options: ReadOptions{Decimal: "comma"}, want: "1.587 *2"},
	{name: "the unit decides", file: "length (m);qty\n1,587;2", want: "[m]: 1.587 *2", warning: `read "1,587" as 1.587`},
	{name: "the other parts decide", file: "length;qty\n1.587;2\n640;1", want: "1587 *2; 640 *1", warning: `read "1.587" as 1587`},
	{name: "points between commas", file: "length,qty\n11.125,2\n30,1", want: "11.125 *2; 30 *1"},
	{name: "points between commas, beside large parts", file: "length,qty\n1.587,2\n640,1", err: "--decimal"},
	{name: "thousands of pieces", file: "length;qty\n900;1.200", want: "900 *1200"},
	{name: "eight, or eight thousand", file: "length;qty\n900;8.000", err: "--decimal"},
	{name: "lost thousands", file: "length,qty\n1.720,2\n837.5,1", want: "1.72 *2; 837.5 *1", warning: "row 2: far smaller"},
	{name: "mixed units", file: "length,qty\n1.2 m,2\n80cm,1\n10in,1", want: "[mm]: 1200 *2; 800 *1; 254 *1"},
	{name: "unit on some cells", file: "length,width,qty\n900 mm,400,2", want: "[mm]: 900 × 400 *2"},
	{name: "bare number in another unit", file: "length,qty\n1.2 m,2\n800,1", err: "row 3: 800 names no unit"},
	{name: "bare number with --unit", file: "length,qty\n1.2 m,2\n800,1", options: ReadOptions{Overrides: Overrides{Unit: "mm"}}, want: "[mm]: 1200 *2; 800 *1"},
	{name: "unit column", file: "length,unit,qty\n90,cm,2", want: "[cm]: 90 *2"},
	{name: "unit in a title", file: "All sizes in inches\nlength,qty\n30,2", want: "[in]: 30 *2", note: "took the unit"},
	{name: "fractions", file: "length,width,qty\n22-1/2,10⅞,2\n3' 4,12,1", want: `[in]: 22 1/2" × 10 7/8" *2; 40" × 12" *1`},
	{name: "feet in the header", file: "Length (ft),qty\n8,2", want: "[in]: 96 *2"},
	{name: "thickness in another unit", file: "length (cm),width (cm),thickness (mm),qty\n90,40,18,2", want: "1.8 cm [cm]: 90 × 40 *2"},
	{name: "unit of the thickness alone", file: "length,width,thickness,qty\n30,12,3/4,2", want: `3/4" [in]: 30" × 12" *2`},
	{name: "stock in metres", file: "length,qty\n900,2", options: stock("6m"), want: "[mm]: 900 *2"},
	{name: "stock in the wrong unit", file: "length (in),width (in),qty\n30,12,2", options: stock("2440x1220"), want: "[in]: 30 × 12 *2", warning: "2440 in long"},
	{name: "parts in the wrong unit", file: "length,qty\n90,2", options: stock("6000"), want: "90 *2", warning: "same unit"},
}

const sides = "length,width,qty,"

var rotationCases = []readCase{
	{name: "rotate", file: sides + "Girar\n9,4,1,Sim\n9,4,1,NÃO\n9,4,1,\n9,4,1,0", want: "9 × 4 *1; 9 × 4 *1 fixed; 9 × 4 *1; 9 × 4 *1 fixed"},
	{name: "grain", file: sides + "Veio\n9,4,1,livre\n9,4,1,1\n9,4,1,\n9,4,1,comprimento", want: "9 × 4 *1; 9 × 4 *1 fixed; 9 × 4 *1; 9 × 4 *1 fixed"},
	{name: "negated header", file: sides + "No rotation\n9,4,1,yes\n9,4,1,no", want: "9 × 4 *1 fixed; 9 × 4 *1"},
	{name: "named values", file: sides + "Can Rotate\n9,4,1,AllowRotation\n9,4,1,NoRotation", want: "9 × 4 *1; 9 × 4 *1 fixed"},
	{name: "as the material", file: sides + "Can Rotate\n9,4,1,2\n9,4,1,AllowIfNoGrain", want: "9 × 4 *1; 9 × 4 *1", warning: "rows 2, 3: may turn unless"},
	{name: "as the material, with grain", file: sides + "Can Rotate,Grain\n9,4,1,2,yes\n9,4,1,2,no", want: "9 × 4 *1 fixed; 9 × 4 *1"},
	{name: "ticks", file: sides + "rotate\n9,4,1,x\n9,4,1,", want: "9 × 4 *1; 9 × 4 *1 fixed", warning: "row 3"},
	{name: "not understood", file: sides + "rotate\n9,4,1,maybe", want: "9 × 4 *1 fixed", warning: "row 2 (maybe)"},
	{name: "grain across", file: sides + "grain\n9,4,1,width", want: "4 × 9 *1 fixed", warning: "swapped"},
	{name: "grain with a height", file: "width,height,qty,oriented\n9,4,1,1", want: "9 × 4 *1 fixed", warning: "width runs along"},
}

const mixedList = "Name;Length;Width;Thickness;Qty;Material type;Material name\n" +
	"Top;900;400;18;2;Sheet Goods;Oak\nLeg;700;45;45;8;Dimensional;Pine\nBack;900;600;4;1;Sheet Goods;oak\nKnob;;;;2;Hardware;Brass"

var materialCases = []readCase{
	{name: "panels, bars and hardware", file: mixedList,
		want: "Oak, 18: Top 900 × 400 *2 | Pine 45 x 45, 45: Leg 700 *8 | oak, 4: Back 900 × 600 *1", note: "3 materials"},
	{name: "panel stock", file: mixedList, options: stock("2750x1850"),
		want: "Oak, 18: Top 900 × 400 *2 | oak, 4: Back 900 × 600 *1", warning: `left out "Pine 45 x 45, 45"`},
	{name: "by name", file: mixedList, options: ReadOptions{Material: "OAK"}, want: "Oak, 18: Top 900 × 400 *2 | oak, 4: Back 900 × 600 *1"},
	{name: "by title", file: mixedList, options: ReadOptions{Material: "oak, 4"}, want: "oak, 4: Back 900 × 600 *1"},
	{name: "unknown", file: mixedList, options: ReadOptions{Material: "Ash"}, err: `no material "Ash"; --material takes "Oak, 18"`},
	{name: "one thickness forced", file: mixedList, options: ReadOptions{Material: "Oak", Overrides: Overrides{Thickness: "19"}},
		want: "Oak, 19: Top 900 × 400 *2 | oak, 19: Back 900 × 600 *1", warning: "--thickness replaces"},
	{name: "spellings", file: "length,qty,material\n9,1,Chêne\n8,1,CHE\u0302NE.\n7,1,chene", want: "Chêne: 9 *1; 8 *1; 7 *1"},
	{name: "colours", file: "length,qty,colour,material\n9,1,White,MFC\n8,1,Grey,MFC", want: "MFC White: 9 *1 | MFC Grey: 8 *1"},
	{name: "a code that adds nothing", file: "length,qty,material code,material\n9,1,A1,Oak\n8,1,A2,Ash", want: "Oak: 9 *1 | Ash: 8 *1"},
	{name: "type of material alone", file: "length,qty,material type\n9,1,MDF\n8,1,Ply", want: "MDF: 9 *1 | Ply: 8 *1"},
	{name: "left blank", file: "length,qty,material\n9,1,Oak\n8,1,", want: "Oak: 9 *1 | 8 *1", warning: "row 3: no material"},
	{name: "thickness left blank", file: "length,qty,thickness\n9,1,2\n8,1,", want: "2: 9 *1 | 8 *1", warning: "row 3: no thickness"},
	{name: "in titles", file: "Material: Oak\nlength,qty\n9,1\nMaterial:,Ash\n8,1", want: "Oak: 9 *1 | Ash: 8 *1", note: "rows 1 (Oak), 4 (Ash)"},
	{name: "perhaps in titles", file: "length,qty\nOak\n9,1\n18 mm ash\n8,1", want: "9 *1; 8 *1", warning: "row 4 (18 mm ash)"},
	{name: "perhaps in titles of two cells", file: "name,note,length,qty\nA,,9,1\nAsh,oiled\nB,,8,1", want: "A 9 *1; B 8 *1", warning: "row 3 (Ash)"},
	{name: "thickness in the name", file: sides + "material\n900,400,1,MDF 18mm", options: ReadOptions{Overrides: Overrides{SawHeight: "80"}},
		want: "MDF 18mm, 18 mm [mm]: 900 × 400 *1", note: "took the thickness 18mm"},
}

var initialCases = []readCase{
	{name: "Spanish", file: "L;A;E;Cant\n900;400;18;2", want: "18: 900 × 400 *2"},
	{name: "German", file: "L;B;D (mm);Anz\n900;400;19;2\n700;300;8;1", want: "19 mm [mm]: 900 × 400 *2 | 8 mm [mm]: 700 × 300 *1"},
	{name: "French", file: "L;l;e;Qté\n900;400;19;2", want: "19: 900 × 400 *2"},
	{name: "A and B", file: "A,B,Qty\n900,400,2", want: "900 × 400 *2"},
	{name: "A, B and C", file: "A,B,C,Qty\n900,400,18,2", err: "could both be the length"},
	{name: "sizes A and B", file: "Mass A;Mass B;Anz\n900;400;2", want: "900 × 400 *2"},
	{name: "beside full names", file: sides + "E\n900,400,2,18", want: "900 × 400 *2", warning: "--map thickness=4"},
}

var doubtCases = []readCase{
	{name: "misspelt width", file: "length,wdth,qty\n900,400,2", want: "900 *2", warning: "--map width=2"},
	{name: "the same, on bars", file: "length,wdth,qty\n900,400,2", options: stock("6000"), want: "900 *2"},
	{name: "angle and stock", file: "stock length,length,angle 1,qty\n6000,900,45,2", want: "900 *2"},
	{name: "length with an allowance", file: sides + "Vormass\n900,400,2,910", want: "900 × 400 *2", warning: "--map length=4"},
	{name: "size for the saw", file: "Länge;Sägelänge;Anz\n900;910;2", want: "910 *2"},
	{name: "inches apart", file: "length,fraction,qty\n30,1/2,2", want: "30 *2", warning: "changes the length"},
	{name: "total quantity", file: "Länge;Anzahl;Anzahl gesamt\n900;2;20", err: "could both be the quantity"},
	{name: "quantity already cut", file: "length,qty ordered,qty cut\n900,20,5", err: "could both be the quantity"},
	{name: "total of pieces", file: sides + "total\n900,400,2,20\n700,300,1,10", want: "900 × 400 *2; 700 × 300 *1", warning: "--map quantity=4"},
	{name: "total of area", file: sides + "total\n900,400,2,0.72", want: "900 × 400 *2"},
	{name: "sets", file: sides + "sets\n900,400,2,10", want: "900 × 400 *2", warning: "changes the quantity"},
	{name: "sets in a title", file: "name,length,qty\nWardrobe x 3\nRail,900,2", want: "Rail 900 *2", warning: "does not multiply"},
	{name: "sets above the header", file: "Quantity: 20\nlength,qty\n900,2", want: "900 *2", warning: "does not multiply"},
	{name: "a section in a title", file: "Tube 40 x 40\nlength,qty\n900,2\nTotal qty: 2", want: "900 *2"},
	{name: "row numbers", file: "Nombre;Largo\n1;900\n2;800\n3;700", want: "1 900 *1; 2 800 *1; 3 700 *1", warning: "each row is one piece"},
	{name: "pairs", file: "length,qty (pairs)\n900,2", want: "900 *2", warning: "read as pieces"},
	{name: "square metres", file: "Länge;Breite;Menge;ME\n900;400;2;m²", want: "900 × 400 *2", warning: "row 2 (m²)"},
	{name: "diameters", file: "Ø;Länge;Stück\n12;900;2\n16;900;1", want: "12: 900 *2 | 16: 900 *1"},
	{name: "finishes", file: "length,qty,material,finish\n9,1,MFC,Oak\n8,1,MFC,Ash", want: "MFC Oak: 9 *1 | MFC Ash: 8 *1"},
	{name: "dittos", file: "length;qty;material\n9;1;Oak\n8;1;idem\n7;1;Ash\n6;1;\"", want: "Oak: 9 *1; 8 *1 | Ash: 7 *1; 6 *1", note: "ditto"},
	{name: "thickness out of place", file: sides + "thickness\n900,18,2,400", want: "400: 900 × 18 *2", warning: "far thicker"},
	{name: "stock as a row", file: sides + "name\n2750,1850,9,Sheet", want: "Sheet 2750 × 1850 *9", warning: "if it is the stock"},
	{name: "cancelled", file: sides + "Status\n9,4,1,offen\n8,4,1,storniert", want: "9 × 4 *1; 8 × 4 *1", warning: "row 3 (storniert)"},
	{name: "grain in a comment", file: sides + "Obs\n9,4,1,Não girar", want: "9 × 4 *1", warning: "may turn in spite"},
	{name: "grain by axis", file: sides + "grain\n9,4,1,X\n8,4,1,Y", want: "9 × 4 *1 fixed; 8 × 4 *1 fixed", warning: "3 (Y)"},
	{name: "grain by angle", file: sides + "grain\n9,4,1,0\n8,4,1,90", want: "9 × 4 *1 fixed; 8 × 4 *1 fixed", warning: "2 (0)"},
	{name: "L in Portuguese", file: "Comp;Larg;Qtd;Veio\n9;4;1;L", want: "9 × 4 *1 fixed", warning: "row 2 (L)"},
	{name: "L and Q", file: "Länge;Breite;Anz;Maserung\n9;4;1;L\n8;4;1;Q", want: "9 × 4 *1 fixed; 4 × 8 *1 fixed", warning: "swapped"},
	{name: "thickness beside centimetres", file: "length (cm),width (cm),thickness,qty\n90,40,18,2", want: "18 cm [cm]: 90 × 40 *2", warning: "if it is in mm"},
	{name: "bare number beside feet", file: "length,qty\n8',2\n10,1", err: "row 3: 10 names no unit"},
	{name: "width first", file: "Size (W x L),qty\n400x900,2", want: "900 × 400 *2"},
	{name: "grain in a header", file: "Length (along grain),width,qty\n900,400,2", want: "900 × 400 *2", warning: "mentions the grain"},
	{name: "cut already", file: "length,qty,done\n900,2,x", want: "900 *2", warning: "--map disabled=3"},
	{name: "thickness with no header", file: "length,width,,qty\n900,400,18,2", want: "900 × 400 *2", warning: "--map thickness=3"},
	{name: "material with no header", file: "name,length,,qty\nRail,900,Oak,2", want: "Rail 900 *2", warning: "--map material=3"},
	{name: "unit in brackets", file: "Cut list (inches)\nlength,qty\n30,2", want: "[in]: 30 *2"},
}

func TestInitials(t *testing.T)            { checkAll(t, initialCases) }
func TestDoubts(t *testing.T)              { checkAll(t, doubtCases) }
func TestSeparatorsAndQuotes(t *testing.T) { checkAll(t, separatorCases) }
func TestHeaders(t *testing.T)             { checkAll(t, headerCases) }
func TestMapping(t *testing.T)             { checkAll(t, mappingCases) }
func TestRows(t *testing.T)                { checkAll(t, rowCases) }
func TestNotation(t *testing.T)            { checkAll(t, notationCases) }
func TestRotation(t *testing.T)            { checkAll(t, rotationCases) }
func TestMaterials(t *testing.T)           { checkAll(t, materialCases) }

func TestEachThicknessHasItsOwnCapacity(t *testing.T) {
	order, err := Read("", strings.NewReader(mixedList), ReadOptions{Material: "oak", Overrides: Overrides{SawHeight: "80"}})
	if err != nil {
		t.Fatal(err)
	}
	if thick, thin := order.Jobs[0].StackLimit(), order.Jobs[1].StackLimit(); thick != 4 || thin != 20 {
		t.Errorf("80 over 18 and over 4 gave %d and %d", thick, thin)
	}
}

func TestColumnErrorCarriesAPreview(t *testing.T) {
	_, err := Read("", strings.NewReader("Order 5\nName;Pituus;Qty\nRail;900;2\nPost;700"), ReadOptions{})
	got, ok := errors.AsType[*ColumnError](err)
	if !ok {
		t.Fatalf("got %v", err)
	}
	want := &ColumnError{
		Header:  []string{"Name", "Pituus", "Qty"},
		Rows:    [][]string{{"Rail", "900", "2"}, {"Post", "700", ""}},
		Guess:   map[string]int{"label": 1, "quantity": 3},
		message: got.message,
	}
	if !reflect.DeepEqual(got, want) {
		t.Errorf("got %#v", got)
	}
}
