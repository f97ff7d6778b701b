package instances

import (
	"testing"

	"golang.org/x/text/encoding/htmlindex"
)

// languageCases are each read in UTF-8, and in the code page that is their name.
var languageCases = []readCase{
	{name: "windows-1252", want: "Rovere, 19 mm [mm]: Anta più 716 × 396.5 *2 fixed",
		file: "Descrizione;Q.tà;Lunghezza finita;Lunghezza taglio (mm);Larghezza;Spessore;Materiale;Venatura\nAnta più;2;718;716;396,5;19;Rovere;Sì\nTotale;2"},
	{name: "windows-1252", want: "Eiken, 18: Zijde één 720 × 560 *2; Deur 716 × 396 *1 fixed",
		file: "Onderdeel;Materiaal;Zaaglengte;Lengte;Breedte;Dikte;Aantal;Nerf\nZijde één;Eiken;720;722;560;18;2;nee\nDeur;Eiken;716;718;396;18;1;ja"},
	{name: "windows-1250", want: "Dąb, 18: Półka 720 × 560 *2 fixed",
		file: "Lp.;Nazwa;Materiał;Grubość;Długość;Szerokość;Ilość;Słoje\n1;Półka;Dąb;18;720;560;2 szt.;tak\nRazem;;;;;;2"},
	{name: "windows-1250", want: "Żebro 720 × 560 *2", file: "NAZWA;DLUGOSC;SZEROKOSC;ILOSC\nŻebro;720;560;2"},
	{name: "windows-1250", want: "Dub, 18 mm [mm]: Dvířka 716 × 396 *2 fixed",
		file: "Název dílce;Délka v mm;Šířka v mm;Tloušťka;Počet kusů;Materiál;Otáčet\nDvířka;716;396;18;2;Dub;ne"},
	{name: "windows-1251", want: "ЛДСП Белый, 16 mm [mm]: Полка 720 × 560 *2 fixed",
		file: "№;Наименование детали;Материал;Длина, мм;Ширина, мм;Толщина;Кол-во, шт;Текстура\n1;Полка;ЛДСП Белый;720;560;16;2;да\nИтого;;;;;;2"},
	{name: "koi8-r", want: "Полка 720 × 560 *2", file: "Деталь;Размер;Количество\nПолка;720х560;2"},
	{name: "windows-1251", want: "ДСП, 18: Полиця 720 × 560 *2 fixed", file: "Назва;Довжина;Ширина;Товщина;К-сть;Матеріал;Обертання\nПолиця;720;560;18;2;ДСП;ні"},
	{name: "windows-1254", want: "Meşe, 18: Kapı 716 × 396 *2 fixed", file: "PARÇA ADI;BOY;EN;KALINLIK;ADET;MALZEME;SU YÖNÜ\nKapı;716;396;18;2;Meşe;var"},
	{name: "windows-1254", want: "Işık 716 × 396 *2", file: "Ad;Kesim Boy;Kesim En;Adet\nIşık;716;396;2"},
	{name: "shift_jis", want: "シナ合板, 18 mm [mm]: 側板 720 × 560 *2 fixed",
		file: "部材名,材質,仕上がり長さ,カット長さ（mm）,幅,厚さ,枚数,木目\n側板,シナ合板,722,７２０,560,18,2枚,あり\n合計,,,,,,2"},
	{name: "shift_jis", want: "棚 720 × 560 *2 fixed", file: "名称,縦,横,数量,木目方向\n棚,720,560,2,縦"},
	{name: "gb18030", want: "颗粒板, 18: 侧板 718 × 558 *2 fixed",
		file: "序号,板件名称,材质,成品长,成品宽,开料长,开料宽,厚度,数量,是否旋转\n1,侧板,颗粒板,720,560,718,558,18,2,否\n小计,,,,,,,,2"},
	{name: "big5", want: "[cm]: 側板 72 × 56 *2", file: "名稱,長度(公分),寬度(公分),數量\n側板,72,56,2"},

	// With English headers, the labels alone must tell.
	{name: "windows-1251", want: "Боковина 720 *2; Полка 700 *1", file: "name,length,qty\nБоковина,720,2\nПолка,700,1"},
	{name: "windows-1255", want: "דלת 720 *2; מדף 700 *1", file: "name,length,qty\nדלת,720,2\nמדף,700,1"},
	{name: "shift_jis", want: "側板 720 *2; 棚板 700 *1", file: "name,length,qty\n側板,720,2\n棚板,700,1"},
	{name: "gb18030", want: "侧板 720 *2; 层板 700 *1", file: "name,length,qty\n侧板,720,2\n层板,700,1"},
	{name: "windows-1250", want: "Półka 720 *2; Rąb 700 *1", file: "name,length,qty\nPółka,720,2\nRąb,700,1"},
	{name: "windows-1254", want: "Kapı 720 *2; Köşe 700 *1", file: "name,length,qty\nKapı,720,2\nKöşe,700,1"},
	{name: "windows-1252", want: "Dør 720 *2; Größe – ½ m³ 700 *1; FUNÇÃO 600 *1", file: "name,length,qty\nDør,720,2\nGröße – ½ m³,700,1\nFUNÇÃO,600,1"},
}

func TestLanguagesAndTheirCodePages(t *testing.T) {
	checkAll(t, languageCases)
	for _, c := range languageCases {
		page, err := htmlindex.Get(c.name)
		if err == nil {
			c.file, err = page.NewEncoder().String(c.file)
		}
		if c.note = "is not UTF-8"; err != nil {
			t.Fatal(c.name, err)
		}
		t.Run(c.name, c.check)
	}
}
