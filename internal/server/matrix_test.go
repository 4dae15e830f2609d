package server

import (
	"net/http"
	"net/http/httptest"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/internal/access"
	"reprise/internal/api"
	"reprise/internal/collection"
	"reprise/internal/fixture"
	"reprise/internal/library"
)

// kind is a kind of user. Those who sign in have it as their name.
type kind string

const (
	stranger kind = "stranger"
	// kiosk has not signed in, and is at an address that is allowed every service.
	kiosk kind = "kiosk"
	// outsider has an account and nothing else.
	outsider kind = "outsider"
	// student is in a group that is allowed the catalogue and media. So are the next five.
	student       kind = "student"
	classmate     kind = "classmate"
	barred        kind = "barred" // is denied the media
	expired       kind = "expired"
	revoked       kind = "revoked"
	graduate      kind = "graduate"   // whose group has expired
	instructor    kind = "instructor" // of the class's course
	cataloguer    kind = "cataloguer"
	administrator kind = "administrator" // who is allowed administration alone
)

var (
	kinds     = []kind{stranger, kiosk, outsider, student, classmate, barred, expired, revoked, graduate, instructor, cataloguer, administrator}
	everyone  = slices.DeleteFunc(slices.Clone(kinds), func(k kind) bool { return k == revoked })
	reading   = []kind{kiosk, student, classmate, barred, instructor, cataloguer}
	listening = []kind{kiosk, student, classmate, instructor, cataloguer}
	inCourse  = []kind{student, classmate, barred, instructor, cataloguer}
	teaching  = []kind{instructor, cataloguer}
	staffOnly = []kind{cataloguer}
	adminOnly = []kind{administrator}
	// The paths have the student for {user}.
	ownerOnly = []kind{student}
)

const aRecord = "/records/{prefix}/{type}/{number}"

// admitted says who gets past the guard of each route.
var admitted = map[string][]kind{
	"GET /library":             everyone,
	"GET /openapi.yaml":        everyone,
	"POST /sessions":           kinds,
	"DELETE /sessions/current": everyone,
	"GET /healthz":             everyone,
	"GET /metrics":             {kiosk},

	"GET /access": everyone, "GET /access/": everyone, "GET /iudl/variations2/access": everyone, "GET /iudl/variations2/access/": everyone,

	"GET /search":                     reading,
	"POST /search":                    reading,
	"POST /missing":                   reading,
	"GET /vocabularies":               reading,
	"GET " + aRecord:                  reading,
	"GET " + aRecord + "/related":     reading,
	"GET " + aRecord + "/linked":      reading,
	"GET " + aRecord + "/permissions": reading,

	"GET /files/{sha256}":            listening,
	"GET /files/{sha256}/seek-index": listening,
	"GET /files/{sha256}/peaks":      listening,

	"GET " + aRecord + "/master":  staffOnly,
	"PUT " + aRecord:              staffOnly,
	"DELETE " + aRecord:           staffOnly,
	"POST /records":               staffOnly,
	"POST /merges":                staffOnly,
	"GET /reviews":                staffOnly,
	"PUT /vocabularies/{name}":    staffOnly,
	"DELETE /vocabularies/{name}": staffOnly,
	"POST /uploads":               staffOnly,
	"GET /imports":                staffOnly,
	"POST /imports":               staffOnly,
	"POST /restorations":          staffOnly,
	"POST /catalogue":             staffOnly,
	"GET /catalogue":              staffOnly,

	"GET /repository": reading, "PUT /repository": staffOnly, "GET /collections": reading, "POST /collections": staffOnly,
	"GET /collections/{collection}":                   inCourse,
	"GET /collections/{collection}/items/{item}/file": inCourse,
	"PUT /collections/{collection}":                   teaching,
	"POST /collections/{collection}/items":            teaching,
	"DELETE /collections/{collection}":                staffOnly,

	"GET /users/{user}/bookmarks":           ownerOnly,
	"PUT /users/{user}/bookmarks":           ownerOnly,
	"POST /users/{user}/annotations/search": ownerOnly,
	"PATCH /users/{user}/annotations":       ownerOnly,
	"POST /users/{user}/password":           ownerOnly,

	"GET /users": adminOnly, "GET /users/{user}": adminOnly, "PUT /users/{user}": adminOnly, "DELETE /users/{user}": adminOnly,
	"GET /groups": adminOnly, "GET /groups/{group}": adminOnly, "PUT /groups/{group}": adminOnly, "DELETE /groups/{group}": adminOnly,
	"GET /ip-lists": adminOnly, "GET /ip-lists/{list}": adminOnly, "PUT /ip-lists/{list}": adminOnly, "DELETE /ip-lists/{list}": adminOnly,
	"GET /services": adminOnly, "GET /services/{service}": adminOnly, "PUT /services/{service}": adminOnly, "DELETE /services/{service}": adminOnly,
	"PUT /users/{user}/password":      adminOnly,
	"DELETE /users/{user}/tokens":     adminOnly,
	"POST /groups/{group}/enrolments": adminOnly,
	"GET /decisions":                  adminOnly,
	"GET /events":                     adminOnly,
}

// campus is the sample library, served, with one user of each kind.
type campus struct {
	*testing.T
	lib     *library.Library
	handler http.Handler
	tokens  map[kind]api.Token
}

const matrixPassword = "the same for all"

func newCampus(t *testing.T) *campus {
	ctx, lib := t.Context(), sampleLibrary(t)
	c := &campus{t, lib, Monitored(lib, library.SignInPolicy{}, http.HandlerFunc(func(http.ResponseWriter, *http.Request) {})), map[kind]api.Token{}}
	room, err := access.ParseRange("192.0.2.0/28")
	require.NoError(t, err)
	require.NoError(t, library.IPLists.Put(ctx, lib, &access.IPList{ID: "room", Addresses: []access.Range{room}}))
	require.NoError(t, library.Groups.Put(ctx, lib, &access.Group{ID: "class"}))
	require.NoError(t, library.Groups.Put(ctx, lib, &access.Group{ID: "old", Stamps: access.Stamps{Expires: "2001-01-01"}}))
	for _, id := range []access.ServiceID{access.Catalogue, access.Media, access.Cataloguing, access.Administration, access.Monitoring} {
		service := &access.Service{ID: id, IPLists: []access.IPListID{"room"}}
		if id == access.Catalogue || id == access.Media {
			service.Allowed = []access.GroupID{"class", "old"}
		}
		require.NoError(t, library.Services.Put(ctx, lib, service))
	}
	class := []access.GroupID{"class"}
	for k, user := range map[kind]*access.User{
		outsider: {}, student: {Groups: class}, classmate: {Groups: class}, expired: {Groups: class}, revoked: {Groups: class},
		barred: {Groups: class, Denied: []access.ServiceID{access.Media}}, graduate: {Groups: []access.GroupID{"old"}},
		instructor:    {Allowed: []access.ServiceID{access.Catalogue, access.Media}},
		cataloguer:    {Allowed: []access.ServiceID{access.Catalogue, access.Media, access.Cataloguing}},
		administrator: {Allowed: []access.ServiceID{access.Administration}},
	} {
		user.ID = access.UserID(k)
		require.NoError(t, library.Users.Put(ctx, lib, user))
		require.NoError(t, lib.SetPassword(ctx, user.ID, matrixPassword))
		switch c.signIn(k); k {
		case expired:
			user.Expires = "2001-01-01"
			require.NoError(t, library.Users.Put(ctx, lib, user))
		case revoked:
			require.NoError(t, lib.Revoke(ctx, user.ID))
		default:
		}
	}
	c.addCourse()
	return c
}

func (c *campus) addCourse() {
	course, err := c.lib.CreateCollection(c.Context(), collection.Collection{
		Kind: collection.Course, Description: collection.Description{Titles: []string{"Form"}},
		Course: &access.Course{Groups: []access.GroupID{"class", "old"}, Instructors: []access.UserID{access.UserID(instructor)}, Expires: "2999-01-01"},
	})
	require.NoError(c, err)
	file := &collection.File{Kind: "bookmarks", Content: []byte(`<BookmarkTree><Folder name="Week 1"/></BookmarkTree>`)}
	_, err = c.lib.AddToCollection(c.Context(), course.ID, []collection.Addition{{File: file}})
	require.NoError(c, err)
}

func (c *campus) signIn(k kind) {
	session, err := c.lib.SignIn(c.Context(), api.Credentials{User: string(k), Password: matrixPassword}, library.SignInPolicy{})
	require.NoError(c, err)
	c.tokens[k] = session.Token
}

// ask sends a body that no route accepts, so that nothing changes.
func (c *campus) ask(k kind, method, path string) *httptest.ResponseRecorder {
	request, answer := httptest.NewRequest(method, "https://library.example"+path, strings.NewReader("junk")), httptest.NewRecorder()
	if request.RemoteAddr = "198.51.100.7:4000"; k == kiosk {
		request.RemoteAddr = "192.0.2.9:4000"
	}
	if token := c.tokens[k]; token != "" {
		request.Header.Set("Authorization", "Bearer "+string(token))
	}
	c.handler.ServeHTTP(answer, request)
	return answer
}

func TestEveryRouteForEveryKindOfUser(t *testing.T) {
	c, described := newCampus(t), readDescription(t)
	example := strings.NewReplacer(
		"{prefix}/{type}/{number}", "Sample/Container/1", "{sha256}", string(fixture.Sample(t).MediaObjects[0].Files[0].SHA256),
		"{collection}", "1", "{item}", "1", "{user}", string(student), "{group}", "class", "{list}", "room", "{service}", "media", "{name}", "genres?term=Slow+drag",
	)
	inner, outer := (&server{}).routes(), (&server{}).outerRoutes()
	assert.Len(t, admitted, len(inner)+len(outer), "the table and the routes")
	for i, r := range slices.Concat(inner, outer) {
		name, path := r.method+" "+r.path, example.Replace(r.path)
		if i < len(inner) {
			path = api.Root + path
		}
		allowed, listed := admitted[name]
		require.True(t, listed, "%s is not in the table", name)
		require.NotContains(t, path, "{", "%s has no example", name)
		for _, k := range kinds {
			answer := c.ask(k, r.method, path)
			switch {
			case slices.Contains(allowed, k):
				assert.NotContains(t, []int{401, 403, 404, 500}, answer.Code, "%s as %s: %s", name, k, answer.Body)
				described.check(t, r, answer)
			case k == stranger || k == kiosk || k == revoked:
				assert.Equal(t, http.StatusUnauthorized, answer.Code, "%s as %s", name, k)
			case strings.Contains(name, "{collection}") && !slices.Contains(inCourse, k) && k != expired && r.method != http.MethodDelete:
				assert.Equal(t, http.StatusNotFound, answer.Code, "%s as %s, who may not know of it", name, k)
			default:
				assert.Equal(t, http.StatusForbidden, answer.Code, "%s as %s", name, k)
			}
			if r.method == http.MethodGet && answer.Code >= 400 {
				assert.Equal(t, answer.Code, c.ask(k, http.MethodHead, path).Code, "HEAD of %s as %s", name, k)
			}
		}
		if name == "DELETE /sessions/current" || name == "DELETE /users/{user}/tokens" {
			assert.Equal(t, http.StatusUnauthorized, c.ask(student, http.MethodGet, api.Root+"/search").Code, "after %s", name)
			c = newCampus(t)
		}
	}
}
