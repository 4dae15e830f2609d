package catalog

// Capture is the DAMS dictionary's Source Capture: how a media object's files were made.
// Its image producer is the object's DigitizedBy.
type Capture struct {
	// SourceType is the medium that was digitized, such as "LP".
	SourceType string `json:"capture_source_type,omitempty"`
	// Device is the type of device, such as "flatbed scanner".
	Device          string `json:"capture_device,omitempty"`
	Manufacturer    string `json:"capture_manufacturer,omitempty"`
	Model           string `json:"capture_model,omitempty"`
	Software        string `json:"capture_software,omitempty"`
	SoftwareVersion string `json:"capture_software_version,omitempty"`
}

func (c *Capture) fields() []Field {
	return []Field{
		{Name: "capture_source_type", Label: "Captured from", Class: Administrative, Value: text(&c.SourceType)},
		{Name: "capture_device", Label: "Type of device", Class: Administrative, Value: text(&c.Device)},
		{Name: "capture_manufacturer", Label: "Device’s maker", Class: Administrative, Value: text(&c.Manufacturer)},
		{Name: "capture_model", Label: "Device’s model", Class: Administrative, Value: text(&c.Model)},
		{Name: "capture_software", Label: "Software", Class: Administrative, Value: text(&c.Software)},
		{Name: "capture_software_version", Label: "Software version", Class: Administrative, Value: text(&c.SoftwareVersion)},
	}
}
