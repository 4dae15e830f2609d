package roster

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
)

func listed(t *testing.T, file string, options Options) (*Roster, string) {
	roster, err := Read(strings.NewReader(file), options)
	require.NoError(t, err, file)
	var lines []string
	for _, s := range roster.Students {
		lines = append(lines, strings.TrimRight(string(s.ID)+"/"+s.FirstName+"/"+s.LastName, "/"))
	}
	return roster, strings.Join(lines, " ")
}

func TestRostersAreReadAsTheyAreSaved(t *testing.T) {
	const want = "s1/Zoë/Núñez s2/Jo Ann/O'Neil"
	const tabs = "Username\tFirst Name\tLast Name\r\ns1\tZoë\tNúñez\r\ns2\tJo Ann\tO'Neil\r\n"
	wide, _ := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(tabs)
	western, _ := charmap.Windows1252.NewEncoder().String(tabs)
	for name, file := range map[string]string{
		"Unicode text":  wide,
		"Windows":       western,
		"an old Mac":    strings.ReplaceAll(tabs, "\n", ""),
		"a byte order":  "\uFEFFlast_name,first_name,NetID\nNúñez,Zoë, S1 \nO'Neil,Jo Ann,s2\n,,\n",
		"semicolons":    "sep=;\nName;Vorname;Benutzername\nNúñez;Zoë;s1\nO'Neil;Jo Ann;s2\n",
		"a gradebook":   "Student,ID,SIS User ID,SIS Login ID,Section\n    Points Possible,,,,\n\"Núñez, Zoë\",7,0012,s1,A\n\"O'Neil, Jo Ann\",8,0013,s2,A\n",
		"a registrar's": "Class list \"M401\nID: 4411,Term: Spring\n\nName,User ID,Email\nZoë Núñez,=\"s1\",z@x.example\nName,User ID,Email\nJo Ann O'Neil,'s2,\nZoë Núñez,s1,\nTotal: 2,,\n",
		"an empty one":  "Username,Student ID,Preferred First Name,First Name,Surname\n,s1,Zoë,Zoraida,Núñez\n,s2,,Jo Ann,O'Neil\n",
	} {
		roster, got := listed(t, file, Options{})
		assert.Equal(t, want, got, name)
		assert.Empty(t, roster.Faults, name)
	}
}

func TestUserNamesComeFromWhatThereIs(t *testing.T) {
	for _, test := range []struct {
		file, want string
		Options
	}{
		{file: "s1\nS2\n\n", want: "s1 s2"},
		{file: "s1,,\ns2,,\n", want: "s1 s2"},
		{file: "Login,Fee Status,Enroll Status\ns1,Paid,RE\ns2,Paid,WL\ns3,,Web Drop\n", want: "s1"},
		{file: "a@x.example,W,Enrolled\nb@x.example,B,Dropped\n", want: "a@x.example"},
		{file: "Núñez;Zoë;Z@x.example\n", want: "z@x.example"},
		{file: "ID,E-mail\n1,Z@X.example\n2,j@y.example\n", want: "z j@y.example", Options: Options{Domain: "x.example"}},
		{file: "Username,Card no.\ns1,=\"007\"\n", want: "007", Options: Options{Column: "card no"}},
	} {
		_, got := listed(t, test.file, test.Options)
		assert.Equal(t, test.want, got)
	}
}

func TestRowsThatAreNotEnrolledAreNamed(t *testing.T) {
	roster, got := listed(t, "Name,Login,Status\nA B,s1,Enrolled\nC D,s2,Dropped\nE F,,\nG H,1.23E+11,\nI J,=cmd(),\nK L,s6,Wait List\n", Options{})
	assert.Equal(t, "s1/A/B", got)
	assert.Len(t, roster.Left, 2)
	require.Len(t, roster.Faults, 3)
	for i, fault := range []string{`line 4: "E F" has no user name`, "line 5: 1.23E+11 is a number that", `line 6: "=cmd()" is not a name`} {
		assert.Contains(t, roster.Faults[i], fault)
	}
}

func TestWhatIsNoRosterIsRefused(t *testing.T) {
	for file, cause := range map[string]string{
		"":                            "no column",
		"PK\x03\x04":                  "save it as CSV",
		"First Name,Last Name\nA,B\n": "no column is headed Username",
		"Name\nA\n":                   "no column",
		"Username\n":                  "no student",
		"Username\n\"s1\ns2\n":        "line 2",
	} {
		_, err := Read(strings.NewReader(file), Options{})
		assert.ErrorContains(t, err, cause, file)
	}
}
