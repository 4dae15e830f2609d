<?xml version="1.0" encoding="UTF-8"?>
<CatalogueRecords>
  <Container id="Test/Container/1" revision="2" status="Available for public access">
    <DisplayTitle nonFiling="4" source="Disc label">The café concert &amp; &lt;other&gt; "pieces"</DisplayTitle>
    <AdditionalTitles>
      <AdditionalTitle>Café-Konzert</AdditionalTitle>
    </AdditionalTitles>
    <Documents>
      <Document type="Sound">
        <Format>CD</Format>
        <PhysicalDescription>1 sound disc</PhysicalDescription>
      </Document>
    </Documents>
    <Contributions>
      <Contribution role="conductor">
        <ContributorRef>Test/Contributor/1</ContributorRef>
        <NameUsed>A. Dvořák</NameUsed>
      </Contribution>
    </Contributions>
    <Publisher>Example Records</Publisher>
    <PlaceOfPublication>Zürich</PlaceOfPublication>
    <DateOfPublication>1990</DateOfPublication>
    <DateOfCopyright>1989</DateOfCopyright>
    <Edition>Second</Edition>
    <PublisherNumbers>
      <PublisherNumber>EX 101</PublisherNumber>
    </PublisherNumbers>
    <UniformSeriesTitles>
      <UniformSeriesTitle>Evenings</UniformSeriesTitle>
    </UniformSeriesTitles>
    <LanguageUses>
      <LanguageUse context="Booklet">German</LanguageUse>
    </LanguageUses>
    <Provenance>A gift.

Rebound since.</Provenance>
    <Subjects>
      <Subject type="Cultural context" source="Local">Coffee houses</Subject>
    </Subjects>
    <Cartographics>
      <Cartographic type="Line" referenceSystem="WGS84" scale="1:25000" projection="Mercator">47.37, 8.54; 47.56, 7.59</Cartographic>
    </Cartographics>
    <Notes>
      <Note type="Administrative">Ask before lending</Note>
    </Notes>
    <InstantiationRefs>
      <InstantiationRef>Test/Instantiation/1</InstantiationRef>
    </InstantiationRefs>
    <CollectiveWorks>
      <CollectiveWork>Test/Work/2</CollectiveWork>
    </CollectiveWorks>
    <MediaObjectRefs>
      <MediaObjectRef>Test/MediaObject/1</MediaObjectRef>
    </MediaObjectRefs>
    <PhysicalIdentification copyNumber="2">
      <Location>Attic</Location>
      <CallNumber>CD 12</CallNumber>
    </PhysicalIdentification>
    <Condition>Scuffed</Condition>
    <HoldingStatus>On tour</HoldingStatus>
    <Isbn>0-306-40615-2</Isbn>
    <Ismn>979-0-2600-0043-8</Ismn>
    <Ean>4006381333931</Ean>
    <CopyrightDeclarations>
      <CopyrightDeclaration>
        <Owner>Example Records</Owner>
        <Domain>Recording</Domain>
        <Date>1989</Date>
      </CopyrightDeclaration>
    </CopyrightDeclarations>
    <PublicDomain>Known NOT Public Domain</PublicDomain>
    <CopyrightHeldBy>Third party</CopyrightHeldBy>
    <CopyrightJurisdiction>CH</CopyrightJurisdiction>
    <CopyrightPurposeNote>For study only</CopyrightPurposeNote>
    <CopyrightNote>Ask the label before any broadcast</CopyrightNote>
    <Licences>
      <Licence>
        <Note>Deed of gift</Note>
        <Uri>https://example.org/deed</Uri>
      </Licence>
    </Licences>
    <Statutes>
      <Statute>
        <Citation>A privacy act</Citation>
        <Jurisdiction>US-IN</Jurisdiction>
        <Note>Students perform</Note>
      </Statute>
    </Statutes>
    <OtherRights>
      <OtherRight decidedBy="The library committee">
        <Basis>fair use</Basis>
        <Note>Excerpts for teaching</Note>
        <Uri>https://example.org/policy</Uri>
      </OtherRight>
    </OtherRights>
    <RightsActions>
      <RightsAction kind="Permission" type="replicate" basis="Licence" beginDate="1990-01-01"/>
      <RightsAction kind="Restriction" type="display" basis="Statute" endDate="1999-12-31"/>
      <RightsAction kind="Permission" type="display" basis="Other right"/>
    </RightsActions>
    <OtherSystemIds>
      <OtherSystemId>(Example)1</OtherSystemId>
    </OtherSystemIds>
    <ContainerStructure label="The café concert">
      <Item label="Disc 1">
        <Div label="Serenade" isrc="GB-AYE-69-00531">
          <Chunk label="Moderato" isrc="GB-AYE-69-00532">
            <ContentInterval end="60000" begin="0" mediaRef="Test/MediaObject/1"/>
          </Chunk>
        </Div>
        <Chunk label="Applause">
          <ContentInterval end="90000" begin="60000" mediaRef="Test/MediaObject/1"/>
        </Chunk>
      </Item>
    </ContainerStructure>
    <Cover size="2048" sha256="cccccccccccccccccccccccccccccccccccccccccccccccccccccccccccccccc" md5="eeeeeeeeeeeeeeeeeeeeeeeeeeeeeeee" use="thumbnail"/>
    <Candidates>
      <Candidate source="MARC 505" verdict="Dismissed">
        <Title>Applause</Title>
        <Responsibility>The audience</Responsibility>
      </Candidate>
    </Candidates>
    <RecordCreation user="first" time="2003-09-29T14:30:00Z"/>
    <LastRecordUpdate user="second" time="2004-01-02T03:04:05.678Z"/>
  </Container>
  <Instantiation id="Test/Instantiation/1" revision="1" status="Available for public access">
    <Title>Serenade for strings</Title>
    <WorkRef>Test/Work/1</WorkRef>
    <Incomplete>true</Incomplete>
    <Document type="Sound">
      <Format>CD</Format>
      <PhysicalDescription>Track 1</PhysicalDescription>
    </Document>
    <Contributions>
      <Contribution role="page turner">
        <ContributorRef>Test/Contributor/1</ContributorRef>
      </Contribution>
    </Contributions>
    <DatesOfPerformance>
      <DateOfPerformance>1988</DateOfPerformance>
    </DatesOfPerformance>
    <PlaceOfPerformance>Basel</PlaceOfPerformance>
    <Extent>60</Extent>
    <Notation>Knots</Notation>
    <Instruments>
      <Instrument quantity="2">Piano</Instrument>
    </Instruments>
    <Genres>
      <Genre>Café music</Genre>
    </Genres>
    <SubjectHeadings>
      <SubjectHeading source="Local">Arrangements</SubjectHeading>
    </SubjectHeadings>
    <ClassNumber source="LC">M215</ClassNumber>
    <LanguageUses>
      <LanguageUse>German</LanguageUse>
    </LanguageUses>
    <Notes>
      <Note type="General">The first movement only</Note>
    </Notes>
    <BindingLevel>Measure</BindingLevel>
    <CopyrightDeclarations>
      <CopyrightDeclaration>
        <Owner>Example Records</Owner>
        <Domain>Performance</Domain>
      </CopyrightDeclaration>
    </CopyrightDeclarations>
    <PublicDomain>Unknown</PublicDomain>
    <StructureBindings>
      <Binding nodeRef="2" label="Erster Satz">
        <ContentInterval end="60000" begin="0" mediaRef="Test/MediaObject/1"/>
      </Binding>
      <Binding nodeRef="3" timing="Unsure">
        <ContentInterval end="4000" begin="1000" mediaRef="Test/MediaObject/1"/>
        <Region x="0.1" y="0.25" width="0.3333333333333333" height="0.5"/>
      </Binding>
    </StructureBindings>
    <RecordCreation user="first" time="2003-09-29T14:30:00Z"/>
    <LastRecordUpdate user="first" time="2003-09-29T14:30:00Z"/>
  </Instantiation>
  <Work id="Test/Work/1" revision="7" type="Single" status="Available for public access">
    <UniformTitle source="LC">Serenades, op. 22, E major</UniformTitle>
    <VariantTitles>
      <VariantTitle>Serenade for strings</VariantTitle>
      <VariantTitle nonFiling="4">Die Streicherserenade</VariantTitle>
    </VariantTitles>
    <Contributions>
      <Contribution role="composer">
        <ContributorRef>Test/Contributor/1</ContributorRef>
      </Contribution>
    </Contributions>
    <Key>E major</Key>
    <Instruments>
      <Instrument quantity="1">Violin</Instrument>
    </Instruments>
    <Genres>
      <Genre>Café music</Genre>
    </Genres>
    <SubjectHeadings>
      <SubjectHeading source="LCSH">Suites (String orchestra)</SubjectHeading>
    </SubjectHeadings>
    <ClassNumber>M1103</ClassNumber>
    <DateOfComposition>1875</DateOfComposition>
    <PlaceOfComposition>Prague</PlaceOfComposition>
    <DateOfFirstPerformance>1876</DateOfFirstPerformance>
    <PlaceOfFirstPerformance>Prague</PlaceOfFirstPerformance>
    <DateOfFirstPublication>1877</DateOfFirstPublication>
    <OtherDates>
      <OtherDate type="Rebinding">1879</OtherDate>
    </OtherDates>
    <OriginalTextTitle>None survives</OriginalTextTitle>
    <LanguageUses>
      <LanguageUse context="Title">Czech</LanguageUse>
    </LanguageUses>
    <RelatedWorks>
      <RelatedWork type="part of">
        <WorkRef>Test/Work/2</WorkRef>
      </RelatedWork>
    </RelatedWorks>
    <Notes>
      <Note type="General">Written in May</Note>
    </Notes>
    <RelatedResources>
      <RelatedResource>
        <Title>A guide</Title>
        <Description>For listeners</Description>
        <Location>https://example.org/guide?a=1&amp;b=2</Location>
      </RelatedResource>
    </RelatedResources>
    <CopyrightDeclarations>
      <CopyrightDeclaration>
        <Owner>Nobody now</Owner>
        <Domain>Music</Domain>
      </CopyrightDeclaration>
    </CopyrightDeclarations>
    <PerformingRightsNumber>T-1</PerformingRightsNumber>
    <PublicDomain>Known Public Domain</PublicDomain>
    <OtherSystemIds>
      <OtherSystemId>(Example)2</OtherSystemId>
    </OtherSystemIds>
    <StructureSource>The score</StructureSource>
    <WorkStructure label="Serenade" id="1">
      <DetailNote source="The score">Five movements</DetailNote>
      <Section title="Morning" type="Movement" label="I. Moderato" id="2">
        <DetailNote source="The score">In ternary form</DetailNote>
        <Section title="" type="Measure" label="1" id="3" pickup="true" repeatStart="true" segno="true" coda="true" toCoda="true" fine="true" daCapo="true" dalSegno="true" ending="1" repeats="2"/>
      </Section>
    </WorkStructure>
    <FormerNodes>
      <FormerNode workRef="Test/Work/9" id="5" nodeRef="2"/>
    </FormerNodes>
    <FormerIds>
      <FormerId>Test/Work/9</FormerId>
    </FormerIds>
    <RecordCreation user="first" time="2003-09-29T14:30:00Z"/>
    <LastRecordUpdate user="first" time="2003-09-29T14:30:00Z"/>
  </Work>
  <MediaObject id="Test/MediaObject/1" revision="1" status="Available for public access">
    <Label>Disc 1</Label>
    <FileFormat>audio/flac</FileFormat>
    <Compression>Lossless</Compression>
    <BitDepth>16</BitDepth>
    <Resolution>None</Resolution>
    <Channels>2</Channels>
    <SampleRate>44100</SampleRate>
    <SampleSize>16</SampleSize>
    <Notes>
      <Note type="General">A click at the start</Note>
    </Notes>
    <DigitizationEnvironment>A CD drive</DigitizationEnvironment>
    <DateDigitized>2003</DateDigitized>
    <DigitizedBy>first</DigitizedBy>
    <CaptureSourceType>CD</CaptureSourceType>
    <CaptureDevice>Optical drive</CaptureDevice>
    <CaptureManufacturer>Example</CaptureManufacturer>
    <CaptureModel>D-1</CaptureModel>
    <CaptureSoftware>Ripper</CaptureSoftware>
    <CaptureSoftwareVersion>1.2</CaptureSoftwareVersion>
    <FileInfos>
      <FileInfo name=" disc 1.opus" format="audio/flac" size="5000000000" extent="90000" sha256="aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa" md5="dddddddddddddddddddddddddddddddd" use="service" created="2003-09-29T14:30:00Z" updated="2003-09-30T14:30:00Z">
        <Original format="Opus" size="1000" sha256="bbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbb" md5="ffffffffffffffffffffffffffffffff" use="source"/>
      </FileInfo>
    </FileInfos>
    <NumberOfAccesses>12</NumberOfAccesses>
    <LastAccess user="second" time="2005-06-07T08:09:10.011Z"/>
    <RecordCreation user="first" time="2003-09-29T14:30:00Z"/>
    <LastRecordUpdate user="first" time="2003-09-29T14:30:00Z"/>
  </MediaObject>
  <Work id="Test/Work/2" revision="1" type="Collective" status="Not available for public access">
    <UniformTitle>Serenades</UniformTitle>
    <PublicDomain>Unknown</PublicDomain>
    <RecordCreation user="first" time="2003-09-29T14:30:00Z"/>
    <LastRecordUpdate user="first" time="2003-09-29T14:30:00Z"/>
  </Work>
  <Contributor id="Test/Contributor/1" revision="1" type="Person" status="Available for public access">
    <UniformName source="LC">Dvořák, Antonín</UniformName>
    <VariantNames>
      <VariantName>Dvorschak, Anton</VariantName>
    </VariantNames>
    <TypedDates>
      <TypedDate type="Birth">1841</TypedDate>
    </TypedDates>
    <VariantDates>
      <VariantDate type="Birth">1842</VariantDate>
    </VariantDates>
    <PlaceOfOrigin>Bohemia</PlaceOfOrigin>
    <Notes>
      <Note type="General">Also a violist</Note>
    </Notes>
    <RelatedResources>
      <RelatedResource>
        <Title>A life</Title>
        <Description>A biography</Description>
      </RelatedResource>
    </RelatedResources>
    <OtherSystemIds>
      <OtherSystemId>(Example)3</OtherSystemId>
    </OtherSystemIds>
    <RecordCreation user="first" time="2003-09-29T14:30:00Z"/>
    <LastRecordUpdate user="first" time="2003-09-29T14:30:00Z"/>
  </Contributor>
  <Vocabularies>
    <Vocabulary name="roles">
      <Term>page turner</Term>
      <Term>unused role</Term>
    </Vocabulary>
    <Vocabulary name="genres">
      <Term>Café music</Term>
    </Vocabulary>
    <Vocabulary name="notations">
      <Term>Knots</Term>
    </Vocabulary>
    <Vocabulary name="date-types">
      <Term>Rebinding</Term>
    </Vocabulary>
    <Vocabulary name="locations">
      <Term>Attic</Term>
    </Vocabulary>
    <Vocabulary name="conditions">
      <Term>Scuffed</Term>
    </Vocabulary>
    <Vocabulary name="holding-statuses">
      <Term>On tour</Term>
    </Vocabulary>
  </Vocabularies>
</CatalogueRecords>
