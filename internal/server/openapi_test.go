package server

import (
	"bytes"
	"encoding/json"
	"net/http/httptest"
	"net/url"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/santhosh-tekuri/jsonschema/v6"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"go.yaml.in/yaml/v3"
)

// description is openapi.yaml, ready to be held against the server.
type description struct {
	Paths    map[string]map[string]yaml.Node
	compiler *jsonschema.Compiler
}

func readDescription(t *testing.T) description {
	d := description{compiler: jsonschema.NewCompiler()}
	var whole map[string]any
	require.NoError(t, yaml.Unmarshal(openAPI, &d))
	require.NoError(t, yaml.Unmarshal(openAPI, &whole))
	asJSON, err := json.Marshal(whole)
	require.NoError(t, err)
	document, err := jsonschema.UnmarshalJSON(bytes.NewReader(asJSON))
	require.NoError(t, err)
	require.NoError(t, d.compiler.AddResource("openapi.json", document))
	return d
}

// check holds a successful answer against what is said of its route.
func (d description) check(t *testing.T, r route, answer *httptest.ResponseRecorder) {
	node, described := d.Paths[r.path][strings.ToLower(r.method)]
	if !described || answer.Code >= 300 {
		return
	}
	var operation struct {
		Responses map[string]struct {
			Ref     string `yaml:"$ref"`
			Content map[string]struct{ Schema yaml.Node }
		}
	}
	require.NoError(t, node.Decode(&operation))
	status := strconv.Itoa(answer.Code)
	response, listed := operation.Responses[status]
	require.True(t, listed, "%s %s answers %s", r.method, r.path, status)
	if content := response.Content["application/json"]; content.Schema.IsZero() || answer.Header().Get("Content-Type") != "application/json" {
		return
	}
	path := url.PathEscape(strings.ReplaceAll(r.path, "/", "~1"))
	schema, err := d.compiler.Compile("openapi.json#/paths/" + path + "/" + strings.ToLower(r.method) + "/responses/" + status + "/content/application~1json/schema")
	require.NoError(t, err)
	body, err := jsonschema.UnmarshalJSON(bytes.NewReader(answer.Body.Bytes()))
	require.NoError(t, err)
	assert.NoError(t, schema.Validate(body), "%s %s", r.method, r.path)
}

func TestEveryRouteIsDescribed(t *testing.T) {
	var served, described []string
	for _, route := range (&server{}).routes() {
		served = append(served, route.method+" "+route.path)
	}
	d := readDescription(t)
	for path, item := range d.Paths {
		for method := range item {
			if method != "parameters" && method != "description" && method != "summary" {
				described = append(described, strings.ToUpper(method)+" "+path)
			}
		}
	}
	assert.ElementsMatch(t, served, described)
	for _, reference := range regexp.MustCompile(`#/components/[\w/]+`).FindAllString(string(openAPI), -1) {
		if _, err := d.compiler.Compile("openapi.json" + reference); strings.Contains(reference, "/schemas/") {
			assert.NoError(t, err)
		}
	}
}
