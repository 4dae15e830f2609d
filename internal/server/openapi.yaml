openapi: 3.1.0
info:
  title: Reprise library
  version: "1"
  description: >-
    Intervals are half-open. Offsets are milliseconds in sound and pages, from 0, in a score.
    Empty fields are left out, and later releases may add fields.
    Any change may get 507, if the disk is full.
    Access URLs (/access/), /healthz and /metrics lie outside this API.
servers:
  - url: /api/v1
security: [{token: []}, {}]
paths:
  /library:
    get:
      summary: Describe the library
      responses:
        "200":
          description: The library
          content:
            application/json:
              schema:
                type: object
                required: [read_only]
                properties:
                  read_only: {type: boolean, description: The visitor may not catalogue.}
                  closed: {type: boolean, description: The visitor may not read the catalogue.}
                  administrator: {type: boolean}
                  accounts: {type: boolean, description: There are users who can sign in.}
                  user: {type: string}
                  name: {type: string}
        default: {$ref: "#/components/responses/Problem"}
  /sessions:
    post:
      summary: Sign in
      description: A wrong name or password is 401. Too many are 429, with Retry-After.
      security: []
      requestBody:
        content:
          application/json:
            schema: {type: object, required: [user, password], properties: {user: {type: string}, password: {type: string}}}
      responses:
        "200":
          description: The token
          content:
            application/json:
              schema: {type: object, required: [token, user, expires], properties: {token: {type: string}, user: {type: string}, expires: {type: string, format: date-time}}}
        default: {$ref: "#/components/responses/Problem"}
  /sessions/current:
    delete:
      summary: Revoke the token that the request bears
      responses:
        "204": {description: Signed out}
        default: {$ref: "#/components/responses/Problem"}
  /users:
    get:
      summary: List the users, for administrators
      responses:
        "200":
          description: All of them
          content:
            application/json:
              schema: {type: object, properties: {items: {type: array, items: {$ref: "#/components/schemas/User"}}}}
        default: {$ref: "#/components/responses/Problem"}
  /users/{user}:
    parameters:
      - {name: user, in: path, required: true, schema: {type: string}}
    get:
      summary: Read a user
      responses:
        "200":
          description: It, with an ETag
          content:
            application/json:
              schema: {$ref: "#/components/schemas/User"}
        default: {$ref: "#/components/responses/Problem"}
    put:
      summary: Add or replace a user
      parameters: [{$ref: "#/components/parameters/Revision"}]
      requestBody:
        content:
          application/json:
            schema: {$ref: "#/components/schemas/User"}
      responses:
        "200":
          description: It as saved
          content:
            application/json:
              schema: {$ref: "#/components/schemas/User"}
        default: {$ref: "#/components/responses/Problem"}
    delete:
      summary: Remove a user, and every mention of it
      parameters: [{$ref: "#/components/parameters/Revision"}]
      responses:
        "204": {description: Removed}
        default: {$ref: "#/components/responses/Problem"}
  /groups:
    get:
      summary: List the groups, for administrators
      responses:
        "200":
          description: All of them
          content:
            application/json:
              schema: {type: object, properties: {items: {type: array, items: {$ref: "#/components/schemas/Group"}}}}
        default: {$ref: "#/components/responses/Problem"}
  /groups/{group}:
    parameters:
      - {name: group, in: path, required: true, schema: {type: string}}
    get:
      summary: Read a group
      responses:
        "200":
          description: It, with an ETag
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Group"}
        default: {$ref: "#/components/responses/Problem"}
    put:
      summary: Add or replace a group
      parameters: [{$ref: "#/components/parameters/Revision"}]
      requestBody:
        content:
          application/json:
            schema: {$ref: "#/components/schemas/Group"}
      responses:
        "200":
          description: It as saved
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Group"}
        default: {$ref: "#/components/responses/Problem"}
    delete:
      summary: Remove a group, and every mention of it
      parameters: [{$ref: "#/components/parameters/Revision"}]
      responses:
        "204": {description: Removed}
        default: {$ref: "#/components/responses/Problem"}
  /ip-lists:
    get:
      summary: List the IP lists, for administrators
      responses:
        "200":
          description: All of them
          content:
            application/json:
              schema: {type: object, properties: {items: {type: array, items: {$ref: "#/components/schemas/IPList"}}}}
        default: {$ref: "#/components/responses/Problem"}
  /ip-lists/{list}:
    parameters:
      - {name: list, in: path, required: true, schema: {type: string}}
    get:
      summary: Read an IP list
      responses:
        "200":
          description: It, with an ETag
          content:
            application/json:
              schema: {$ref: "#/components/schemas/IPList"}
        default: {$ref: "#/components/responses/Problem"}
    put:
      summary: Add or replace an IP list
      parameters: [{$ref: "#/components/parameters/Revision"}]
      requestBody:
        content:
          application/json:
            schema: {$ref: "#/components/schemas/IPList"}
      responses:
        "200":
          description: It as saved
          content:
            application/json:
              schema: {$ref: "#/components/schemas/IPList"}
        default: {$ref: "#/components/responses/Problem"}
    delete:
      summary: Remove an IP list, and every mention of it
      parameters: [{$ref: "#/components/parameters/Revision"}]
      responses:
        "204": {description: Removed}
        default: {$ref: "#/components/responses/Problem"}
  /services:
    get:
      summary: List the services, for administrators
      responses:
        "200":
          description: All of them
          content:
            application/json:
              schema: {type: object, properties: {items: {type: array, items: {$ref: "#/components/schemas/Service"}}}}
        default: {$ref: "#/components/responses/Problem"}
  /services/{service}:
    parameters:
      - {name: service, in: path, required: true, schema: {type: string}}
    get:
      summary: Read a service
      responses:
        "200":
          description: It, with an ETag
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Service"}
        default: {$ref: "#/components/responses/Problem"}
    put:
      summary: Add or replace a service
      parameters: [{$ref: "#/components/parameters/Revision"}]
      requestBody:
        content:
          application/json:
            schema: {$ref: "#/components/schemas/Service"}
      responses:
        "200":
          description: It as saved
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Service"}
        default: {$ref: "#/components/responses/Problem"}
    delete:
      summary: Remove a service, and every mention of it
      parameters: [{$ref: "#/components/parameters/Revision"}]
      responses:
        "204": {description: Removed}
        default: {$ref: "#/components/responses/Problem"}
  /users/{user}/tokens:
    parameters:
      - {name: user, in: path, required: true, schema: {type: string}}
    delete:
      summary: Sign a user out everywhere
      responses:
        "204": {description: Revoked}
        default: {$ref: "#/components/responses/Problem"}
  /groups/{group}/enrolments:
    parameters:
      - {name: group, in: path, required: true, schema: {type: string}}
    post:
      summary: Put students in a group, and make the group and the users that are missing
      requestBody:
        content:
          application/json:
            schema: {$ref: "#/components/schemas/Enrolment"}
      responses:
        "200":
          description: What was done
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Enrolled"}
        default: {$ref: "#/components/responses/Problem"}
  /decisions:
    get:
      summary: Say what would be decided, and why
      parameters:
        - {name: service, in: query, schema: {type: string}}
        - {name: user, in: query, schema: {type: string}}
        - {name: address, in: query, schema: {type: string}}
        - {name: replicate, in: query, schema: {type: boolean}}
        - {name: day, in: query, schema: {type: string, format: date}}
      responses:
        "200":
          description: The decision
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Decision"}
        default: {$ref: "#/components/responses/Problem"}
  /events:
    get:
      summary: Read up to 1,000 events of the log, the latest first
      parameters:
        - {name: subject, in: query, schema: {type: string}}
        - {name: user, in: query, schema: {type: string}}
        - {name: action, in: query, schema: {type: string}}
        - {name: since, in: query, schema: {type: string, format: date-time}}
        - {name: before, in: query, schema: {type: integer}}
      responses:
        "200":
          description: A page
          content:
            application/json:
              schema: {type: object, required: [events], properties: {events: {type: array, items: {$ref: "#/components/schemas/Event"}}}}
        default: {$ref: "#/components/responses/Problem"}
  /users/{user}/password:
    parameters:
      - {name: user, in: path, required: true, schema: {type: string}}
    put:
      summary: Set a user's password, or with an empty one leave it to LDAP
      requestBody:
        content:
          application/json:
            schema: {type: object, properties: {new: {type: string}}}
      responses:
        "204": {description: Set}
        default: {$ref: "#/components/responses/Problem"}
    post:
      summary: Change one's own password, and be signed out everywhere
      requestBody:
        content:
          application/json:
            schema: {type: object, required: [old, new], properties: {old: {type: string}, new: {type: string}}}
      responses:
        "204": {description: Changed}
        default: {$ref: "#/components/responses/Problem"}
  /records/{prefix}/{type}/{number}/permissions:
    parameters:
      - {name: prefix, in: path, required: true, schema: {type: string}}
      - {name: type, in: path, required: true, schema: {type: string}}
      - {name: number, in: path, required: true, schema: {type: integer}}
    get:
      summary: Say what the visitor may do with a container's media
      responses:
        "200":
          description: Whether it may be heard or seen, and whether it may be copied
          content:
            application/json:
              schema: {type: object, properties: {display: {$ref: "#/components/schemas/Decision"}, replicate: {$ref: "#/components/schemas/Decision"}}}
        default: {$ref: "#/components/responses/Problem"}
  /openapi.yaml:
    get:
      summary: This document
      responses:
        "200": {description: OpenAPI 3.1, content: {application/yaml: {}}}
  /search:
    get:
      summary: Find contributors, works and containers
      description: >-
        Every word of every parameter must begin a word of the record, whatever its case and accents.
        A number must be whole. With no words the whole library is listed. The best matches come first,
        and among equals works before containers and what has media before what has none.
      parameters: &query
        - {name: type, in: query, description: "Without it, works and containers.", schema: {enum: [Contributor, Work, Container]}}
        - {name: keyword, in: query, schema: {type: string}}
        - {name: creator, in: query, schema: {type: string}}
        - {name: performer, in: query, schema: {type: string}}
        - {name: work, in: query, schema: {type: string}}
        - {name: title, in: query, description: That of a container., schema: {type: string}}
        - {name: key, in: query, schema: {type: string}}
        - {name: instrumentation, in: query, schema: {type: string}}
        - {name: date, in: query, description: "In the date language, such as 1800 to 1830.", schema: {type: string}}
        - {name: kind, in: query, schema: {enum: [Sound, Score, Video, Text]}}
        - {name: online, in: query, description: Only what can be heard or viewed., schema: {type: boolean}}
        - {name: unfinished, in: query, description: "If nothing else is found, a last number is the start of one.", schema: {type: boolean}}
        - {name: by, in: query, description: Only what this contributor had a part in., schema: {$ref: "#/components/schemas/ID"}}
        - {name: of, in: query, description: Only the containers that hold this work., schema: {$ref: "#/components/schemas/ID"}}
        - {name: sort, in: query, description: "Without it, by relevance.", schema: {enum: [title, oldest, newest]}}
        - {name: offset, in: query, schema: {type: integer, minimum: 0, default: 0}}
        - {name: limit, in: query, description: 0 means the default., schema: {type: integer, minimum: 0, maximum: 1000, default: 50}}
      responses: &results
        "200":
          description: One page of results
          content:
            application/json:
              schema:
                type: object
                required: [total, results]
                properties:
                  total: {type: integer}
                  results: {type: array, items: {$ref: "#/components/schemas/Listing"}}
                  suggestion:
                    description: With no results, the parameters that find something when they are spelled like this.
                    type: object
                    additionalProperties: {type: string}
        default: {$ref: "#/components/responses/Problem"}
    post:
      summary: Find among the given records
      description: >-
        As GET, but only the records that the body names are listed, each once, in the body's order.
        An empty list sets no limit. It changes nothing, so a read-only server answers it.
      parameters: *query
      requestBody: &ids
        required: true
        content: {application/json: {schema: {$ref: "#/components/schemas/IDList"}}}
      responses: *results
  /missing:
    post:
      summary: Tell which of the given records the library lacks
      description: It changes nothing, so a read-only server answers it.
      requestBody: *ids
      responses:
        "200":
          description: The IDs that name no record, each once, in the body's order
          content: {application/json: {schema: {$ref: "#/components/schemas/IDList"}}}
        default: {$ref: "#/components/responses/Problem"}
  /records/{prefix}/{type}/{number}:
    parameters: &id
      - {name: prefix, in: path, required: true, schema: {type: string}}
      - {name: type, in: path, required: true, schema: {enum: [Contributor, Work, Instantiation, Container, MediaObject]}}
      - {name: number, in: path, required: true, schema: {type: integer}}
    get:
      summary: Read a record
      description: For anyone but staff an unpublished record is missing, here and in every other answer, and no record links to it.
      responses:
        "200":
          description: The record, without what is for staff
          headers:
            ETag: {description: "The revision. For a reader it also changes when a linked record is published or withdrawn.", schema: {type: string}}
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Record"}
        "304": {description: If-None-Match names the current ETag}
        default: {$ref: "#/components/responses/Problem"}
    put:
      summary: Replace a record
      description: Edit its master, since what readers get lacks the notes for staff. Without If-Match the answer is 428.
      parameters: &match
        - {name: If-Match, in: header, required: true, schema: {type: string}}
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/Record"}}}}
      responses: &saved
        "200":
          description: The records as saved, in the order sent, with their warnings
          content:
            application/json:
              schema:
                type: object
                properties: {records: {$ref: "#/components/schemas/Records"}, problems: {$ref: "#/components/schemas/FieldProblems"}}
        "412": {$ref: "#/components/responses/Problem", description: Someone else has changed a record}
        "422": {$ref: "#/components/responses/Problem", description: A field has a fault}
        default: {$ref: "#/components/responses/Problem"}
    delete:
      summary: Delete a record
      description: A container takes with it the instantiations and media objects that only it used.
      parameters: *match
      responses:
        "204": {description: Deleted}
        "409": {$ref: "#/components/responses/Problem", description: It is in use}
        default: {$ref: "#/components/responses/Problem"}
  /records:
    post:
      summary: Save records, all or none
      description: >-
        Each has the revision that it replaces, or is new. A new one has an empty ID, or one
        with the prefix _new by which the others can link to it.
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/Records"}}}}
      responses: *saved
  /records/{prefix}/{type}/{number}/master:
    parameters: *id
    get:
      summary: Read a record whole, to edit it
      description: A read-only server answers 403.
      responses:
        "200":
          description: Its present ID, it and what it links to, and the first records that link to it
          content:
            application/json:
              schema:
                type: object
                properties:
                  id: {$ref: "#/components/schemas/ID"}
                  records: {$ref: "#/components/schemas/Records"}
                  used_by: {$ref: "#/components/schemas/Headings"}
        default: {$ref: "#/components/responses/Problem"}
  /merges:
    post:
      summary: Make a duplicate part of another record
      description: Every route then takes the duplicate's ID for that record.
      requestBody:
        required: true
        content:
          application/json:
            schema: {type: object, properties: {keep: {$ref: "#/components/schemas/ID"}, duplicate: {$ref: "#/components/schemas/ID"}}}
      responses: &done
        "204": {description: Done}
        default: {$ref: "#/components/responses/Problem"}
  /reviews:
    get:
      summary: List the containers whose candidates await a verdict
      description: A read-only server answers 403.
      parameters:
        - {name: offset, in: query, schema: {type: integer, minimum: 0, default: 0}}
      responses:
        "200": {description: A page of them, content: {application/json: {schema: {$ref: "#/components/schemas/Headings"}}}}
        default: {$ref: "#/components/responses/Problem"}
  /vocabularies:
    get:
      summary: Read the terms that this library has added
      description: Readers get none, since a term may have come from an unpublished record.
      responses:
        "200":
          description: The terms, by vocabulary
          content: {application/json: {schema: {type: object, additionalProperties: {$ref: "#/components/schemas/Strings"}}}}
  /vocabularies/{name}:
    parameters:
      - {name: name, in: path, required: true, description: Such as roles or document-formats., schema: {type: string}}
      - {name: term, in: query, required: true, schema: {type: string}}
    put:
      summary: Add a term
      responses: *done
    delete:
      summary: Remove an added term that no record uses
      responses: *done
  /records/{prefix}/{type}/{number}/related:
    parameters: *id
    get:
      summary: Read a record and those needed to show it
      description: >-
        For a container, all that it links to and so on down. For a work or an instantiation,
        the work with its instantiations that can be heard or viewed, and their containers, media objects and contributors.
        For a media object, the containers that hold it.
      responses:
        "200":
          description: The records
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Records"}
        default: {$ref: "#/components/responses/Problem"}
  /records/{prefix}/{type}/{number}/linked:
    parameters: *id
    get:
      summary: Read a record and those that its description names
      description: Its contributors; a container's instantiations, works and media objects; the works related to a work, whichever states the relation.
      responses:
        "200":
          description: The records
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Records"}
        default: {$ref: "#/components/responses/Problem"}
  /repository:
    get:
      summary: Read the library's name and link
      responses: &repositoryAnswers
        "200":
          description: The repository, whose revision is 0 until it has been named
          headers: &itsRevision
            ETag: {description: The revision., schema: {type: string}}
          content: &repository
            application/json: {schema: {$ref: "#/components/schemas/Repository"}}
        default: {$ref: "#/components/responses/Problem"}
    put:
      summary: Change the library's name and link
      parameters: &replaces
        - {name: If-Match, in: header, required: true, description: "Without it the answer is 428, and for an old revision 412.", schema: {type: string}}
      requestBody: {required: true, content: *repository}
      responses: *repositoryAnswers
  /collections:
    get:
      summary: List the courses and collections that the visitor may see, by title
      responses:
        "200":
          description: The list
          content:
            application/json:
              schema:
                type: object
                required: [repository, collections]
                properties:
                  repository: {$ref: "#/components/schemas/Repository"}
                  collections: {type: array, items: {$ref: "#/components/schemas/CollectionSummary"}}
                  may_manage: {type: boolean}
        default: {$ref: "#/components/responses/Problem"}
    post:
      summary: Make an empty collection or course
      requestBody:
        required: true
        content:
          application/json: {schema: {$ref: "#/components/schemas/Collection"}}
      responses: &collectionAnswers
        "200":
          description: The collection, as the visitor may see it
          headers: *itsRevision
          content: &collectionView
            application/json: {schema: {$ref: "#/components/schemas/CollectionView"}}
        default: {$ref: "#/components/responses/Problem"}
  /collections/{collection}:
    description: One that the visitor may not see is answered as one that is missing.
    parameters:
      - &collectionID {name: collection, in: path, required: true, schema: {type: integer}}
    get:
      summary: Read a collection and its items, without their files
      responses: *collectionAnswers
    put:
      summary: Describe a collection, and reword, reorder or remove its items
      description: >-
        Of an item only the id, heading, label and note are read. One that is left out is removed, and the
        same user can list it again for a day. An instructor who changes more than the description and items gets 403.
      parameters: *replaces
      requestBody: {required: true, content: *collectionView}
      responses: *collectionAnswers
    delete:
      summary: Delete a collection that has no parts
      parameters: *replaces
      responses:
        "204": {description: Deleted}
        default: {$ref: "#/components/responses/Problem"}
  /collections/{collection}/items:
    post:
      summary: Add items, all or none, each after the others under its heading
      description: The answer is 403 if an instructor may not hear or see one of the containers themselves.
      parameters: [*collectionID]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [items]
              properties:
                items:
                  type: array
                  items:
                    description: It has one of container, link and file.
                    allOf: [{$ref: "#/components/schemas/ItemWording"}]
                    properties:
                      container: {$ref: "#/components/schemas/ID"}
                      link: {type: string, description: A reprise link or an access URL.}
                      file: {$ref: "#/components/schemas/ItemFile"}
      responses:
        "200":
          description: The collection, and the IDs of the new items
          headers: *itsRevision
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/CollectionView"}]
                properties: {new: {type: array, items: {type: integer}}}
        default: {$ref: "#/components/responses/Problem"}
  /collections/{collection}/items/{item}/file:
    get:
      summary: Read an item's timeline, bookmarks or playlist
      description: For all but staff, bookmarks and playlist items whose music is not published are left out.
      parameters: [*collectionID, {name: item, in: path, required: true, schema: {type: integer}}]
      responses:
        "200":
          description: The file
          content:
            application/json: {schema: {$ref: "#/components/schemas/ItemFile"}}
        default: {$ref: "#/components/responses/Problem"}
  /files/{sha256}:
    parameters: &digest
      - {name: sha256, in: path, required: true, schema: {$ref: "#/components/schemas/Digest"}}
    get:
      summary: Read a media file, or a Range of it
      responses:
        "200": {description: The file, content: {application/octet-stream: {}}}
        "206": {description: The range, content: {application/octet-stream: {}}}
        default: {$ref: "#/components/responses/Problem"}
  /files/{sha256}/seek-index:
    parameters: *digest
    get:
      summary: Read a sound file's seek index
      responses:
        "200": {description: "Opaque, for the player's decoders; may be empty", content: {application/octet-stream: {}}}
        default: {$ref: "#/components/responses/Problem"}
  /files/{sha256}/peaks:
    parameters: *digest
    get:
      summary: Read a sound file's waveform
      description: >-
        The letters RPK1; then two bytes for each 5 ms, which are the furthest that either channel
        goes below and above zero, each as 255 times its cube root; then a big-endian CRC-32 of all
        that. If the peaks are not stored, the answer waits until the whole file has been decoded.
      responses:
        "200": {description: The peaks, content: {application/octet-stream: {}}}
        default: {$ref: "#/components/responses/Problem"}
  /uploads:
    post:
      summary: Send a file for a later import
      description: A damaged or unknown file gets 422, and a read-only server answers 403. An upload waits a day.
      requestBody: {required: true, content: {application/octet-stream: {}}}
      responses:
        "200":
          description: The file is whole
          content:
            application/json:
              schema: {type: object, required: [sha256], properties: {extent: {type: integer}, sha256: {$ref: "#/components/schemas/Digest"}}}
        default: {$ref: "#/components/responses/Problem"}
  /imports:
    get:
      summary: List the 30 containers that imports of media last made or changed
      description: A read-only server answers 403.
      responses:
        "200": {description: The latest first, content: {application/json: {schema: {$ref: "#/components/schemas/IDList"}}}}
        default: {$ref: "#/components/responses/Problem"}
    post:
      summary: Make containers of uploads, all or none
      requestBody: &uploads
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                files: &uploaded
                  type: array
                  items:
                    type: object
                    required: [path, sha256]
                    properties:
                      path: {type: string, description: "Where the file lay, with / between the parts."}
                      sha256: {$ref: "#/components/schemas/Digest"}
                      loose: {type: boolean, description: "The user chose the file itself, not its folder."}
                      encoding: {type: string, description: "The code page of tags that are not Unicode."}
                      cover: {$ref: "#/components/schemas/Digest"}
                      sheet:
                        type: object
                        description: >-
                          What a CUE sheet says of the file: title, performer, composer, year, disc and tracks,
                          each with number, begin (ms), title, performer, composer and isrc.
      responses:
        "200":
          description: The containers that hold the files
          content:
            application/json:
              schema:
                type: object
                properties:
                  containers: &imported
                    type: array
                    items:
                      type: object
                      properties:
                        id: {$ref: "#/components/schemas/ID"}
                        title: {type: string}
                        document: {type: string, description: "Sound or Score; in record XML also Video or Text."}
                        outcome: {enum: [added, updated, unchanged]}
        default: {$ref: "#/components/responses/Problem"}
  /restorations:
    post:
      summary: Give uploads to the containers that name them
      description: Record XML brings containers without their files. Ask this first, and send the rest to /imports.
      requestBody: *uploads
      responses:
        "200":
          description: The containers that now have their files, and the files that none of them names
          content:
            application/json: {schema: {type: object, properties: {containers: *imported, rest: *uploaded}}}
        default: {$ref: "#/components/responses/Problem"}
  /catalogue:
    description: A read-only server answers both methods with 403.
    post:
      summary: Import a file of record XML or MARC
      description: >-
        The file is told by its content and has no size limit. Reports come while it is being sent.
        Record XML is imported whole or not at all. MARC is saved as it comes, without its bad records.
      requestBody: {required: true, content: {application/octet-stream: {}}}
      responses:
        "200":
          description: A report on each line. The last has the stage finished.
          content:
            application/x-ndjson:
              schema:
                type: object
                required: [tally]
                properties:
                  tally:
                    type: object
                    description: Counts the whole file so far, as added, updated, unchanged, skipped and failed.
                    additionalProperties: {type: integer}
                  containers: *imported
                  problems:
                    type: array
                    items:
                      type: object
                      properties:
                        number: {type: integer, description: "Counts the file's records from 1. It is 0 outside them."}
                        line: {type: integer}
                        id: {$ref: "#/components/schemas/ID"}
                        message: {type: string}
                        warning: {type: boolean, description: It does not keep the record from being imported.}
                  stage: {enum: [checking, indexing, saving, finished], description: Absent while the file is being read.}
                  done: {type: integer, description: Records that the stage has dealt with.}
                  total: {type: integer}
                  failure: {type: object, description: "Why the import stopped short, with the status and detail of a Problem."}
        default: {$ref: "#/components/responses/Problem"}
    get:
      summary: Export records as XML
      parameters:
        - name: id
          in: query
          description: Only these records, and all that they link to.
          schema: {type: array, items: {$ref: "#/components/schemas/ID"}}
      responses:
        "200":
          description: Record XML. If the export fails on the way, it breaks off with a comment that says why.
          headers:
            Reprise-Records: {description: How many records it has., schema: {type: integer}}
          content: {application/xml: {}}
        default: {$ref: "#/components/responses/Problem"}
  /users/{user}/bookmarks:
    description: A read-only server has no accounts, and answers both methods with 403.
    parameters:
      - {name: user, in: path, required: true, schema: {type: string}}
    get:
      summary: Read a user's bookmarks
      parameters:
        - {name: If-None-Match, in: header, schema: {type: string}}
      responses:
        "200":
          description: The root folder, which is empty for a new user
          headers: &revision
            ETag: {description: The revision., schema: {type: string}}
          content: &tree
            application/json: {schema: {$ref: "#/components/schemas/BookmarkNode"}}
        "304": {description: If-None-Match names the current revision}
        default: {$ref: "#/components/responses/Problem"}
    put:
      summary: Replace a user's bookmarks
      description: The body may have up to 64 MB. Without If-Match the answer is 428.
      parameters:
        - {name: If-Match, in: header, required: true, schema: {type: string}}
      requestBody: {required: true, content: *tree}
      responses:
        "204": {description: Saved, headers: *revision}
        "412": {description: "They have changed since that revision: read them, merge, and try again"}
        default: {$ref: "#/components/responses/Problem"}
  /users/{user}/annotations/search:
    post:
      summary: Read a user's marks on some scans, the oldest first
      description: A read-only server answers 403.
      parameters: &user
        - {name: user, in: path, required: true, schema: {type: string}}
      requestBody:
        required: true
        content:
          application/json:
            schema: {type: object, properties: {scans: {type: array, items: {$ref: "#/components/schemas/Digest"}}}}
      responses:
        "200":
          description: The marks
          content:
            application/json:
              schema: {type: object, properties: {marks: {$ref: "#/components/schemas/Marks"}}}
        default: {$ref: "#/components/responses/Problem"}
  /users/{user}/annotations:
    patch:
      summary: Remove some of a user's marks, then add or replace others
      description: All is done or none. Marks that it does not name are untouched, so it needs no If-Match. A change that would leave the user with over 64 MB of marks gets 422.
      parameters: *user
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                remove: {type: array, items: {$ref: "#/components/schemas/MarkKey"}}
                put: {$ref: "#/components/schemas/Marks"}
      responses:
        "204": {description: Saved}
        default: {$ref: "#/components/responses/Problem"}
components:
  parameters:
    Revision: {name: If-Match, in: header, required: true, description: 'The ETag, or "0" to add.', schema: {type: string}}
  securitySchemes:
    token: {type: http, scheme: bearer, description: "From POST /sessions. Without one, only IP lists can allow anything."}
  responses:
    Problem:
      description: What went wrong
      content:
        application/problem+json:
          schema: {type: object, required: [status, detail], properties: {status: {type: integer}, detail: {type: string}, problems: {$ref: "#/components/schemas/FieldProblems"}}}
  schemas:
    ID: {type: string, pattern: "^[A-Za-z0-9_-][A-Za-z0-9_.-]*/[A-Za-z]+/[0-9]+$"}
    Names: {type: array, items: {type: string}}
    Expiring:
      type: object
      required: [id]
      properties:
        id: {type: string}
        expires: {type: string, format: date, description: "Its last day, in the server's time zone."}
        revision: {type: integer}
    User:
      $ref: "#/components/schemas/Expiring"
      properties:
        first_name: {type: string}
        last_name: {type: string}
        groups: {$ref: "#/components/schemas/Names"}
        allowed: {$ref: "#/components/schemas/Names"}
        denied: {$ref: "#/components/schemas/Names"}
    Group:
      $ref: "#/components/schemas/Expiring"
      properties: {name: {type: string}}
    IPList:
      $ref: "#/components/schemas/Expiring"
      properties: {name: {type: string}, addresses: {$ref: "#/components/schemas/Names"}}
    Service:
      $ref: "#/components/schemas/Expiring"
      description: Its id is catalogue, media, cataloguing, administration, monitoring or that of a container. In a path, slashes are %2F.
      properties:
        name: {type: string}
        location: {type: string}
        allowed: {$ref: "#/components/schemas/Names"}
        denied: {$ref: "#/components/schemas/Names"}
        ip_lists: {$ref: "#/components/schemas/Names"}
    Enrolment:
      type: object
      properties:
        students: {type: array, items: {type: object, required: [id], properties: {id: {type: string}, first_name: {type: string}, last_name: {type: string}}}}
        name: {type: string}
        expires: {type: string, format: date}
        replace: {type: boolean, description: Take everyone else out of the group.}
        passwords: {type: boolean, description: Make one for each new user.}
    Enrolled:
      type: object
      properties:
        added: {$ref: "#/components/schemas/Names"}
        joined: {$ref: "#/components/schemas/Names"}
        stayed: {$ref: "#/components/schemas/Names"}
        removed: {$ref: "#/components/schemas/Names"}
        expired: {$ref: "#/components/schemas/Names"}
        passwords: {type: object, additionalProperties: {type: string}}
    Event:
      type: object
      required: [number, time, user, action, subject]
      properties:
        number: {type: integer}
        time: {type: string, format: date-time}
        user: {type: string}
        address: {type: string}
        action: {type: string, description: "Such as ingested, created, changed or deleted."}
        subject: {type: string}
        detail: {type: string}
    Decision:
      type: object
      required: [allowed, step, reason]
      properties:
        allowed: {type: boolean}
        step: {enum: [owner, open, account, status, rights, expiry, user, group, address, default]}
        reason: {type: string}
    IDs: {type: array, items: {$ref: "#/components/schemas/ID"}}
    IDList: {type: object, properties: {ids: {$ref: "#/components/schemas/IDs"}}}
    Digest: {type: string, pattern: "^[0-9a-f]{64}$"}
    Repository:
      type: object
      required: [name, uri]
      properties: {name: {type: string}, uri: {type: string}, revision: {type: integer}}
    CollectionKind: {enum: [assembled, provenance, part, course]}
    CollectionSummary:
      type: object
      required: [id, kind, title]
      properties:
        id: {type: integer}
        kind: {$ref: "#/components/schemas/CollectionKind"}
        title: {type: string}
        part_of: {type: integer}
        expires: {type: string, format: date}
        unpublished: {type: boolean}
        may_fill: {type: boolean}
        relation: {enum: [within, held, related]}
    TypedTexts:
      type: array
      items: {type: object, required: [text], properties: {type: {type: string}, text: {type: string}}}
    Collection:
      type: object
      required: [kind, titles]
      properties:
        id: {type: integer}
        revision: {type: integer}
        kind: {$ref: "#/components/schemas/CollectionKind"}
        titles: &texts {type: array, items: {type: string}}
        scope: *texts
        dates: *texts
        languages: *texts
        notes: {$ref: "#/components/schemas/TypedTexts"}
        staff_notes: {$ref: "#/components/schemas/TypedTexts"}
        names: {$ref: "#/components/schemas/TypedTexts"}
        subjects: {$ref: "#/components/schemas/TypedTexts"}
        resources: {type: array, items: {type: object, required: [uri], properties: {title: {type: string}, uri: {type: string}}}}
        status: {enum: [Available for public access, Not available for public access]}
        holds: {type: array, items: {type: integer}}
        part_of: {type: integer}
        related: {type: array, items: {type: integer}}
        course:
          type: object
          required: [expires]
          properties: {groups: *texts, instructors: *texts, expires: {type: string, format: date}}
        created: &collectionStamp {type: object, properties: {user: {type: string}, time: {type: string, format: date-time}}}
        updated: *collectionStamp
    CollectionView:
      allOf: [{$ref: "#/components/schemas/Collection"}]
      required: [items]
      properties:
        items:
          type: array
          items:
            allOf: [{$ref: "#/components/schemas/ItemWording"}]
            required: [id]
            properties:
              id: {type: integer}
              kind: {enum: [recording, score, opus, record, timeline, bookmarks, playlist, unavailable]}
              container: {$ref: "#/components/schemas/ID"}
              link: {type: string}
              source: {type: string}
              caveat: {type: string}
        taught_by: *texts
        others: {type: array, items: {$ref: "#/components/schemas/CollectionSummary"}}
        may_fill: {type: boolean}
        may_manage: {type: boolean}
    ItemWording: {type: object, properties: {heading: {type: string}, label: {type: string}, note: {type: string}}}
    ItemFile:
      type: object
      required: [kind, content]
      properties:
        kind: {enum: [timeline, bookmarks, playlist]}
        content: {type: string, contentEncoding: base64, description: "Up to 32 MB of .v2t, bookmark XML or .v2p."}
    MarkKey:
      type: object
      required: [id, scan, page]
      properties: {id: {type: string}, scan: {$ref: "#/components/schemas/Digest"}, page: {type: integer}}
    Marks:
      type: array
      items:
        allOf: [{$ref: "#/components/schemas/MarkKey"}]
        required: [kind, colour, size, points]
        properties:
          kind: {enum: [pen, highlighter, line, arrow, bracket, box, ellipse, text]}
          colour: {type: string}
          size: {type: number}
          points: {type: array, items: {type: array, items: {type: number}}}
          text: {type: string}
          turn: {type: integer}
    Record:
      anyOf:
        - {$ref: "#/components/schemas/Contributor"}
        - {$ref: "#/components/schemas/Work"}
        - {$ref: "#/components/schemas/Instantiation"}
        - {$ref: "#/components/schemas/Container"}
        - {$ref: "#/components/schemas/MediaObject"}
    Records:
      type: object
      properties:
        contributors: {type: array, items: {$ref: "#/components/schemas/Contributor"}}
        works: {type: array, items: {$ref: "#/components/schemas/Work"}}
        media_objects: {type: array, items: {$ref: "#/components/schemas/MediaObject"}}
        instantiations: {type: array, items: {$ref: "#/components/schemas/Instantiation"}}
        containers: {type: array, items: {$ref: "#/components/schemas/Container"}}
    Headings: {type: object, properties: {total: {type: integer}, headings: {type: array, items: {type: object, properties: {id: {$ref: "#/components/schemas/ID"}, text: {type: string}, within: {type: string}}}}}}
    FieldProblems:
      description: A field is a path such as variant_titles/0/text. Only a fault refuses a save.
      type: array
      items: {type: object, properties: {record: {$ref: "#/components/schemas/ID"}, field: {type: string}, label: {type: string}, message: {type: string}, severity: {enum: [fault, warning, gap]}}}
    Date: {type: string, description: "In the date language, such as ca. 1725 or 1954-12 to 1955-01."}
    TypedDates: {type: array, items: {type: object, properties: {date: {$ref: "#/components/schemas/Date"}, type: {type: string}}}}
    SourcedText: {type: object, properties: {text: {type: string}, source: {type: string}}}
    Languages: {type: array, items: {type: object, properties: {language: {type: string}, context: {type: string}}}}
    Resources: {type: array, items: {type: object, properties: {title: {type: string}, description: {type: string}, location: {type: string}}}}
    Copyrights: {type: array, items: {type: object, properties: {owner: {type: string}, domain: {type: string}, date: {$ref: "#/components/schemas/Date"}}}}
    Strings: {type: array, items: {type: string}}
    Title:
      type: object
      required: [text]
      properties: {text: {type: string}, non_filing: {type: integer}, source: {type: string}}
    Titles: {type: array, items: {$ref: "#/components/schemas/Title"}}
    Contributions:
      type: array
      items:
        type: object
        required: [contributor, role]
        properties: {contributor: {$ref: "#/components/schemas/ID"}, name_used: {type: string}, role: {type: string}}
    Document:
      type: object
      required: [type]
      properties: {type: {type: string}, format: {type: string}, physical_description: {type: string}}
    Interval:
      type: object
      required: [media, begin, end]
      properties: {media: {$ref: "#/components/schemas/ID"}, begin: {type: integer}, end: {type: integer}}
    Access:
      type: object
      properties: {user: {type: string}, time: {type: string, format: date-time}}
    Header:
      type: object
      required: [id]
      properties:
        id: {$ref: "#/components/schemas/ID"}
        revision: {type: integer}
        foreign: {type: array, items: {type: object}, description: Imported XML that has no field here. Send it back unchanged.}
        former_ids: {$ref: "#/components/schemas/IDs"}
        status: {type: string}
        notes: {type: array, items: {type: object, properties: {text: {type: string}, type: {type: string}}}}
        created: {$ref: "#/components/schemas/Access"}
        updated: {$ref: "#/components/schemas/Access"}
    Contributor:
      $ref: "#/components/schemas/Header"
      required: [type, uniform_name]
      properties:
        type: {enum: [Person, Group]}
        uniform_name: {$ref: "#/components/schemas/SourcedText"}
        variant_names: {$ref: "#/components/schemas/Strings"}
        dates: {$ref: "#/components/schemas/TypedDates"}
        place_of_origin: {type: string}
        variant_dates: {$ref: "#/components/schemas/TypedDates"}
        related_resources: {$ref: "#/components/schemas/Resources"}
        other_system_ids: {$ref: "#/components/schemas/Strings"}
    Section:
      type: object
      required: [id, label]
      properties:
        id: {type: integer}
        type: {type: string, description: A bar is a Measure. The root has no type.}
        label: {type: string}
        title: {type: string}
        signs:
          description: How a bar is counted, and where playing goes from it.
          type: object
          properties:
            pickup: {type: boolean}
            repeat_start: {type: boolean}
            segno: {type: boolean}
            coda: {type: boolean}
            to_coda: {type: boolean}
            fine: {type: boolean}
            da_capo: {type: boolean}
            dal_segno: {type: boolean}
            repeats: {type: integer, description: The times that playing goes back from the end of the bar.}
            ending: {type: integer, description: The number of the ending that the bar is in.}
        sections: {type: array, items: {$ref: "#/components/schemas/Section"}}
        detail_note: {$ref: "#/components/schemas/SourcedText"}
    Work:
      $ref: "#/components/schemas/Header"
      required: [type, uniform_title]
      properties:
        type: {enum: [Single, Collective]}
        uniform_title: {$ref: "#/components/schemas/Title"}
        variant_titles: {$ref: "#/components/schemas/Titles"}
        date_of_composition: {type: string}
        place_of_composition: {type: string}
        date_of_first_performance: {$ref: "#/components/schemas/Date"}
        place_of_first_performance: {type: string}
        date_of_first_publication: {$ref: "#/components/schemas/Date"}
        other_dates: {$ref: "#/components/schemas/TypedDates"}
        original_text_title: {type: string}
        subject_headings: {type: array, items: {$ref: "#/components/schemas/SourcedText"}}
        class_number: {$ref: "#/components/schemas/SourcedText"}
        languages: {$ref: "#/components/schemas/Languages"}
        copyright_declarations: {$ref: "#/components/schemas/Copyrights"}
        related_resources: {$ref: "#/components/schemas/Resources"}
        related_works: {type: array, items: {type: object, properties: {work: {$ref: "#/components/schemas/ID"}, type: {type: string}}}}
        performing_rights_number: {type: string}
        other_system_ids: {$ref: "#/components/schemas/Strings"}
        structure_source: {type: string}
        former_nodes: {type: array, items: {type: object, properties: {work: {$ref: "#/components/schemas/ID"}, was: {type: integer}, is: {type: integer}}}}
        key: {type: string}
        instrumentation: &instruments {type: array, items: {type: object, properties: {quantity: {type: integer}, name: {type: string}}}}
        genres: {$ref: "#/components/schemas/Strings"}
        contributions: {$ref: "#/components/schemas/Contributions"}
        public_domain: {type: string}
        structure: {$ref: "#/components/schemas/Section"}
    Instantiation:
      $ref: "#/components/schemas/Header"
      required: [title, document, work, binding_level]
      properties:
        title: {$ref: "#/components/schemas/Title"}
        document: {$ref: "#/components/schemas/Document"}
        work: {$ref: "#/components/schemas/ID"}
        incomplete: {type: boolean}
        dates_of_performance: {$ref: "#/components/schemas/Strings"}
        place_of_performance: {type: string}
        instrumentation: *instruments
        genres: {$ref: "#/components/schemas/Strings"}
        subject_headings: {type: array, items: {$ref: "#/components/schemas/SourcedText"}}
        class_number: {$ref: "#/components/schemas/SourcedText"}
        languages: {$ref: "#/components/schemas/Languages"}
        copyright_declarations: {$ref: "#/components/schemas/Copyrights"}
        notation: {type: string}
        extent: {type: integer, description: "Seconds or pages, as the container states them."}
        contributions: {$ref: "#/components/schemas/Contributions"}
        public_domain: {type: string}
        binding_level: {enum: [Outline, Measure]}
        bindings:
          type: array
          items:
            type: object
            required: [node, interval]
            properties:
              node: {type: integer}
              label: {type: string}
              interval: {$ref: "#/components/schemas/Interval"}
              timing: {enum: [Filled, Unsure], description: Absent for a bar that was tapped or found with confidence.}
              region:
                description: Fractions of the page, from its top left.
                type: object
                properties: {x: {type: number}, y: {type: number}, width: {type: number}, height: {type: number}}
    Part:
      description: A chunk, which has an interval, or a division, which has parts. An item is like a division.
      type: object
      required: [label]
      properties:
        label: {type: string}
        isrc: {type: string}
        interval: {$ref: "#/components/schemas/Interval"}
        parts: {type: array, items: {$ref: "#/components/schemas/Part"}}
    Container:
      $ref: "#/components/schemas/Header"
      required: [display_title, documents]
      properties:
        display_title: {$ref: "#/components/schemas/Title"}
        additional_titles: {$ref: "#/components/schemas/Titles"}
        documents: {type: array, items: {$ref: "#/components/schemas/Document"}}
        publisher: {type: string}
        edition: {type: string}
        cover: {type: object, properties: {sha256: {$ref: "#/components/schemas/Digest"}, md5: {type: string}, size: {type: integer}, use: {enum: [thumbnail]}}}
        subjects: {type: array, items: {type: object, required: [text, type], properties: {text: {type: string}, type: {type: string}, source: {type: string}}}}
        cartographics:
          type: array
          items:
            type: object
            required: [coordinates, type]
            properties:
              coordinates: {type: string, description: "Decimal degrees, latitude first, with semicolons between points."}
              type: {enum: [Point, Line, Polygon]}
              reference_system: {enum: [WGS84, WGS72, WGS66]}
              scale: {type: string}
              projection: {type: string}
        copyright_held_by: {enum: [First party, Third party]}
        copyright_jurisdiction: {type: string, description: An ISO 3166 code.}
        copyright_purpose_note: {type: string}
        copyright_note: {type: string}
        licences: {type: array, items: {type: object, properties: {note: {type: string}, uri: {type: string}}}}
        statutes: {type: array, items: {type: object, required: [citation, jurisdiction], properties: {citation: {type: string}, jurisdiction: {type: string}, note: {type: string}}}}
        other_rights: {type: array, items: {type: object, required: [basis], properties: {basis: {type: string}, note: {type: string}, uri: {type: string}, decided_by: {type: string}}}}
        rights_actions:
          type: array
          items:
            type: object
            required: [kind, type]
            properties:
              kind: {enum: [Permission, Restriction]}
              type: {enum: [display, replicate, migrate, modify]}
              basis: {enum: [Copyright, Licence, Statute, Other right]}
              begin_date: {type: string, format: date}
              end_date: {type: string, format: date, description: The last day in force. A restriction must have one.}
        date_of_publication: {type: string}
        date_of_copyright: {$ref: "#/components/schemas/Date"}
        place_of_publication: {type: string}
        uniform_series_titles: {$ref: "#/components/schemas/Titles"}
        publisher_numbers: {$ref: "#/components/schemas/Strings"}
        languages: {$ref: "#/components/schemas/Languages"}
        provenance: {type: string}
        collective_works: {$ref: "#/components/schemas/IDs"}
        physical_identification: {type: object, properties: {location: {type: string}, call_number: {type: string}, copy_number: {type: integer}}}
        condition: {type: string}
        holding_status: {type: string}
        isbn: {type: string}
        ismn: {type: string}
        ean: {type: string}
        copyright_declarations: {$ref: "#/components/schemas/Copyrights"}
        other_system_ids: {$ref: "#/components/schemas/Strings"}
        candidates: {type: array, items: {type: object, properties: {title: {type: string}, responsibility: {type: string}, source: {type: string}, verdict: {enum: [Accepted, Dismissed]}}}}
        contributions: {$ref: "#/components/schemas/Contributions"}
        public_domain: {type: string}
        media_objects: {$ref: "#/components/schemas/IDs"}
        instantiations: {$ref: "#/components/schemas/IDs"}
        structure:
          type: object
          properties: {label: {type: string}, items: {type: array, items: {$ref: "#/components/schemas/Part"}}}
    MediaObject:
      $ref: "#/components/schemas/Header"
      required: [label, files]
      properties:
        label: {type: string}
        channels: {type: integer}
        sample_rate: {type: integer}
        sample_size: {type: integer}
        file_format: {type: string}
        compression: {type: string}
        bit_depth: {type: string}
        resolution: {type: string}
        digitization_environment: {type: string}
        date_digitized: {$ref: "#/components/schemas/Date"}
        digitized_by: {type: string}
        capture_source_type: {type: string}
        capture_device: {type: string}
        capture_manufacturer: {type: string}
        capture_model: {type: string}
        capture_software: {type: string}
        capture_software_version: {type: string}
        use: {type: object, properties: {accesses: {type: integer}, last_access: {$ref: "#/components/schemas/Access"}}}
        files:
          type: array
          items:
            type: object
            properties:
              name: {type: string}
              format: {type: string, description: A MIME type.}
              size: {type: integer}
              extent: {type: integer, description: "Pages, or milliseconds rounded up."}
              sha256: {$ref: "#/components/schemas/Digest"}
              md5: {type: string}
              use: {enum: [source, service], description: It is service if the file has an original. Ignored when saving.}
              created: {type: string, format: date-time}
              updated: {type: string, format: date-time}
              original:
                description: The imported file, if this one is a playable copy of it. It is under /files for staff and those who may replicate it.
                type: object
                properties: {format: {type: string}, size: {type: integer}, sha256: {$ref: "#/components/schemas/Digest"}, md5: {type: string}, use: {enum: [source]}}
    Place:
      type: object
      properties: {container: {$ref: "#/components/schemas/ID"}, offset: {type: integer}}
    Listing:
      type: object
      required: [id, title, matches]
      properties:
        id: {$ref: "#/components/schemas/ID"}
        title: {type: string}
        unpublished: {type: boolean, description: Only staff find such a record.}
        known_as: {type: string, description: "A work's familiar title, where title is its uniform one."}
        creators: {$ref: "#/components/schemas/Strings"}
        performers: {$ref: "#/components/schemas/Strings", description: "For a work, those of the recording that listen opens."}
        date: {type: string}
        lifetime: {type: string}
        group: {type: boolean}
        works: {type: integer, description: Those that a contributor created.}
        credits: {type: integer, description: The containers and instantiations that name a contributor.}
        recordings: {type: integer, description: Those of a work that can be heard.}
        scores: {type: integer, description: Those of a work that can be viewed.}
        all_recordings: {type: integer}
        all_scores: {type: integer}
        kind: {type: string}
        format: {type: string}
        publisher: {type: string}
        shelf: {type: string}
        tracks: {type: integer}
        milliseconds: {type: integer}
        pages: {type: integer}
        listen: {$ref: "#/components/schemas/Place"}
        view: {$ref: "#/components/schemas/Place"}
        follow: {type: object, properties: {work: {$ref: "#/components/schemas/ID"}, instantiation: {$ref: "#/components/schemas/ID"}}}
        matches: {type: array, items: {$ref: "#/components/schemas/Match"}}
        via: {$ref: "#/components/schemas/Match", description: "The best match that the title and names do not show, such as a variant name."}
    Match: {type: object, properties: {field: {type: string}, text: {type: string}}}
    BookmarkNode:
      description: A bookmark, or without that field a folder. Nodes lie at most 198 levels below the root.
      type: object
      properties:
        id: {type: string, description: Unique in the tree. Only the root has none.}
        name: {type: string}
        annotation: {type: string}
        extra: {type: string, description: XML from an imported file that has no field here.}
        children: {type: array, items: {$ref: "#/components/schemas/BookmarkNode"}}
        bookmark:
          type: object
          properties:
            type: {type: string, description: "player, viewer or opus. With another, or without references, it cannot be opened."}
            full_name: {type: string}
            url: {type: string}
            container: {$ref: "#/components/schemas/Reference"}
            instantiations: {type: array, items: {$ref: "#/components/schemas/Reference"}}
            work: {$ref: "#/components/schemas/Reference"}
    Reference:
      description: The numbers are offsets, or in a work the IDs of sections.
      type: object
      required: [id]
      properties: {id: {$ref: "#/components/schemas/ID"}, start: {type: integer}, end: {type: integer}}
