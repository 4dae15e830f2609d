package catalog

import (
	"fmt"
	"math"
	"regexp"
	"strconv"
	"strings"
)

// Shape is what some coordinates mark out.
type Shape string

// The shapes.
const (
	Point   Shape = "Point"
	Line    Shape = "Line"
	Polygon Shape = "Polygon"
)

// Cartographic is a place on the earth, such as where a field recording was made.
type Cartographic struct {
	// Coordinates are decimal degrees, latitude first: "39.17, -86.52; 39.2, -86.5".
	Coordinates     string `json:"coordinates"`
	Shape           Shape  `json:"type"`
	ReferenceSystem string `json:"reference_system,omitempty"`
	Scale           string `json:"scale,omitempty"`
	Projection      string `json:"projection,omitempty"`
}

func cartographicsField(places *[]Cartographic) Field {
	return Field{Name: "cartographics", Label: "Coordinates", Value: many(places, "cartographic", func(c *Cartographic) Value {
		return GroupValue{
			{Name: "coordinates", Label: "Latitude, longitude", Need: Required, Value: TextValue{&c.Coordinates, Degrees}},
			{Name: "type", Label: "Shape", Need: Required, Default: string(Point), Value: TermValue{(*string)(&c.Shape), Shapes}},
			{Name: "reference_system", Label: "System", Class: Administrative, Value: TermValue{&c.ReferenceSystem, ReferenceSystems}},
			{Name: "scale", Label: "Scale", Class: Administrative, Value: text(&c.Scale)},
			{Name: "projection", Label: "Projection", Class: Administrative, Value: text(&c.Projection)},
		}
	}).startingAs(Cartographic{Shape: Point})}
}

var (
	aroundComma   = regexp.MustCompile(`\s*,\s*`)
	decimalDegree = regexp.MustCompile(`^[-+]?(\d+\.?\d*|\.\d+)$`)
)

// countPoints reads points that semicolons or spaces part. Each may have an altitude.
func countPoints(coordinates string) (count int, err error) {
	plain := aroundComma.ReplaceAllString(strings.NewReplacer("−", "-", "°", "").Replace(coordinates), ",")
	for part := range strings.SplitSeq(plain, ";") {
		points := strings.Fields(part)
		if len(points) > 0 && !strings.Contains(part, ",") {
			points = []string{strings.Join(points, ",")}
		}
		for _, point := range points {
			if err := checkPoint(strings.Split(point, ",")); err != nil {
				return 0, err
			}
			count++
		}
	}
	return count, nil
}

func checkPoint(numbers []string) error {
	for i, number := range numbers {
		degrees, _ := strconv.ParseFloat(number, 64) // the pattern is stricter
		switch {
		case len(numbers) < 2 || len(numbers) > 3 || !decimalDegree.MatchString(number):
			return fmt.Errorf("“%s” is not a latitude and a longitude in decimal degrees, like 39.17, -86.52", strings.Join(numbers, ", "))
		case i == 0 && math.Abs(degrees) > 90:
			return fmt.Errorf("the latitude %s is not between -90 and 90", number)
		case i == 1 && math.Abs(degrees) > 180:
			return fmt.Errorf("the longitude %s is not between -180 and 180", number)
		}
	}
	return nil
}

func (c *checker) cartographics(places []Cartographic) {
	for i, one := range places {
		at := place{"cartographics", "Coordinates"}.item(i).child(Field{Name: "coordinates"}, true)
		switch count, err := countPoints(one.Coordinates); {
		case strings.TrimSpace(one.Coordinates) == "":
		case err != nil:
			c.add(Fault, at, "%v", err)
		case one.Shape == Point && count != 1:
			c.add(Fault, at, "a point has one pair of coordinates, and this has %d", count)
		case one.Shape == Line && count < 2:
			c.add(Fault, at, "a line needs two points or more, with semicolons between them")
		case one.Shape == Polygon && count < 3:
			c.add(Fault, at, "a polygon needs three points or more, with semicolons between them")
		}
	}
}
