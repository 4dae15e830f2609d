<?xml version="1.0" encoding="UTF-8"?>
<CatalogueRecords>
  <MediaObject id="Kept/MediaObject/1" revision="1" status="Available for public access">
    <Label>tones</Label>
    <FileFormat>audio/wav</FileFormat>
    <Compression>None</Compression>
    <Channels>1</Channels>
    <SampleRate>8000</SampleRate>
    <SampleSize>16</SampleSize>
    <DigitizationEnvironment>Unspecified</DigitizationEnvironment>
    <DateDigitized>[unspecified]</DateDigitized>
    <DigitizedBy>Unspecified</DigitizedBy>
    <FileInfos>
      <FileInfo name="tones.wav" format="audio/wav" size="48044" extent="3000" sha256="8301fb0793d4270a128a42fdaa47ec4514fe91135e8794e3ddccc4c4a5236b8a" md5="2de0e013c027729636390052f8390ee2" use="source" created="2026-12-20T05:11:04.556Z" updated="2026-12-20T05:11:04.556Z"/>
    </FileInfos>
    <RecordCreation user="librarian" time="2026-12-20T05:11:04.556Z"/>
    <LastRecordUpdate user="librarian" time="2026-12-20T05:11:04.556Z"/>
  </MediaObject>
  <Container id="Kept/Container/1" revision="2" status="Available for public access">
    <DisplayTitle>Four Tones</DisplayTitle>
    <AdditionalTitles>
      <AdditionalTitle>tones</AdditionalTitle>
    </AdditionalTitles>
    <Documents>
      <Document type="Sound">
        <Format>Unspecified</Format>
        <PhysicalDescription>Unspecified</PhysicalDescription>
      </Document>
    </Documents>
    <Publisher>Tones &amp; Co.</Publisher>
    <DateOfPublication>1998</DateOfPublication>
    <Notes>
      <Note type="General">Played &lt;simply&gt;.
A second line.</Note>
      <Note type="Administrative">A gift</Note>
    </Notes>
    <InstantiationRefs>
      <InstantiationRef>IU/Instantiation/1</InstantiationRef>
    </InstantiationRefs>
    <MediaObjectRefs>
      <MediaObjectRef>Kept/MediaObject/1</MediaObjectRef>
    </MediaObjectRefs>
    <PhysicalIdentification copyNumber="1">
      <Location>Tower room</Location>
      <CallNumber>Unspecified</CallNumber>
    </PhysicalIdentification>
    <CopyrightDeclarations>
      <CopyrightDeclaration>
        <Owner>Tones &amp; Co.</Owner>
        <Domain>recording</Domain>
        <Date>1998</Date>
      </CopyrightDeclaration>
    </CopyrightDeclarations>
    <PublicDomain>Unknown</PublicDomain>
    <CopyrightHeldBy>Third party</CopyrightHeldBy>
    <CopyrightPurposeNote>For study</CopyrightPurposeNote>
    <Licences>
      <Licence>
        <Note>Deed of gift</Note>
      </Licence>
    </Licences>
    <RightsActions>
      <RightsAction kind="Restriction" type="replicate" basis="Licence" endDate="2999-12-31"/>
    </RightsActions>
    <ContainerStructure label="Four Tones">
      <Item label="">
        <Chunk label="tones">
          <ContentInterval end="3000" begin="0" mediaRef="Kept/MediaObject/1"/>
        </Chunk>
      </Item>
    </ContainerStructure>
    <Cover size="82" sha256="75a69ca0608fb95ee94a188cd2ea1365334d942c49d3fcaaa857b62d24abb4e0" md5="2019c46207133b67923dfcbbbde729b0" use="thumbnail"/>
    <RecordCreation user="librarian" time="2026-12-20T05:11:04.557Z"/>
    <LastRecordUpdate user="librarian" time="2026-12-20T05:11:04.58Z"/>
  </Container>
  <MediaObject id="Kept/MediaObject/2" revision="1" status="Available for public access">
    <Label>Four Bars</Label>
    <FileFormat>image/png</FileFormat>
    <Compression>Lossless</Compression>
    <BitDepth>8-bit</BitDepth>
    <Resolution>Unspecified</Resolution>
    <DigitizationEnvironment>Unspecified</DigitizationEnvironment>
    <DateDigitized>[unspecified]</DateDigitized>
    <DigitizedBy>Unspecified</DigitizedBy>
    <FileInfos>
      <FileInfo name="page.png" format="image/png" size="201" extent="1" sha256="2d9480ece6881668424b2111164e92c09f215996097d5ab49b296c2e4ad599e0" md5="a097933ce2a7a985be64a509127021a9" use="source" created="2026-12-20T05:11:04.566Z" updated="2026-12-20T05:11:04.566Z"/>
    </FileInfos>
    <RecordCreation user="librarian" time="2026-12-20T05:11:04.566Z"/>
    <LastRecordUpdate user="librarian" time="2026-12-20T05:11:04.566Z"/>
  </MediaObject>
  <Container id="Kept/Container/2" revision="2" status="Available for public access">
    <DisplayTitle>Four Bars</DisplayTitle>
    <AdditionalTitles>
      <AdditionalTitle>page</AdditionalTitle>
    </AdditionalTitles>
    <Documents>
      <Document type="Score">
        <Format>Unspecified</Format>
        <PhysicalDescription>Unspecified</PhysicalDescription>
      </Document>
    </Documents>
    <InstantiationRefs>
      <InstantiationRef>IU/Instantiation/2</InstantiationRef>
    </InstantiationRefs>
    <MediaObjectRefs>
      <MediaObjectRef>Kept/MediaObject/2</MediaObjectRef>
    </MediaObjectRefs>
    <PhysicalIdentification copyNumber="1">
      <Location>Unspecified</Location>
      <CallNumber>Unspecified</CallNumber>
    </PhysicalIdentification>
    <PublicDomain>Unknown</PublicDomain>
    <ContainerStructure label="Four Bars">
      <Item label="">
        <Chunk label="1">
          <ContentInterval end="1" begin="0" mediaRef="Kept/MediaObject/2"/>
        </Chunk>
      </Item>
    </ContainerStructure>
    <RecordCreation user="librarian" time="2026-12-20T05:11:04.567Z"/>
    <LastRecordUpdate user="librarian" time="2026-12-20T05:11:04.58Z"/>
  </Container>
  <Contributor id="IU/Contributor/1" revision="2" type="Person" status="Available for public access">
    <UniformName source="local">Anonymous</UniformName>
    <VariantNames>
      <VariantName>Anonymus</VariantName>
    </VariantNames>
    <TypedDates>
      <TypedDate type="Flourished">ca. 1725</TypedDate>
    </TypedDates>
    <FormerIds>
      <FormerId>IU/Contributor/3</FormerId>
    </FormerIds>
    <RecordCreation user="librarian" time="2026-12-20T05:11:04.579Z"/>
    <LastRecordUpdate user="librarian" time="2026-12-20T05:11:04.665Z"/>
  </Contributor>
  <Contributor id="IU/Contributor/2" revision="1" type="Group" status="Available for public access">
    <UniformName>Sine Ensemble</UniformName>
    <RecordCreation user="librarian" time="2026-12-20T05:11:04.579Z"/>
    <LastRecordUpdate user="librarian" time="2026-12-20T05:11:04.579Z"/>
  </Contributor>
  <Work id="IU/Work/1" revision="1" type="Single" status="Available for public access">
    <UniformTitle>Études, no. 1, B♭ major</UniformTitle>
    <VariantTitles>
      <VariantTitle>Little study</VariantTitle>
    </VariantTitles>
    <Contributions>
      <Contribution role="composer">
        <ContributorRef>IU/Contributor/1</ContributorRef>
      </Contribution>
    </Contributions>
    <Key>B♭ major</Key>
    <DateOfComposition>172u</DateOfComposition>
    <PublicDomain>Unknown</PublicDomain>
    <WorkStructure label="Étude" id="1">
      <Section title="Question" type="Section" label="A" id="2">
        <Section title="" type="Measure" label="1" id="11" repeatStart="true"/>
        <Section title="" type="Measure" label="2" id="12" repeats="1"/>
      </Section>
      <Section title="Answer" type="Section" label="B" id="3">
        <Section title="" type="Measure" label="3" id="13"/>
        <Section title="" type="Measure" label="4" id="14"/>
      </Section>
    </WorkStructure>
    <RecordCreation user="librarian" time="2026-12-20T05:11:04.579Z"/>
    <LastRecordUpdate user="librarian" time="2026-12-20T05:11:04.579Z"/>
  </Work>
  <Instantiation id="IU/Instantiation/1" revision="1" status="Available for public access">
    <Title>Étude</Title>
    <WorkRef>IU/Work/1</WorkRef>
    <Document type="Sound">
      <Format>Unspecified</Format>
      <PhysicalDescription>Unspecified</PhysicalDescription>
    </Document>
    <Contributions>
      <Contribution role="performer">
        <ContributorRef>IU/Contributor/2</ContributorRef>
      </Contribution>
    </Contributions>
    <BindingLevel>Measure</BindingLevel>
    <PublicDomain>Unknown</PublicDomain>
    <StructureBindings>
      <Binding nodeRef="1">
        <ContentInterval end="3000" begin="0" mediaRef="Kept/MediaObject/1"/>
      </Binding>
      <Binding nodeRef="11">
        <ContentInterval end="500" begin="0" mediaRef="Kept/MediaObject/1"/>
      </Binding>
      <Binding nodeRef="12">
        <ContentInterval end="1000" begin="500" mediaRef="Kept/MediaObject/1"/>
      </Binding>
      <Binding nodeRef="11">
        <ContentInterval end="1500" begin="1000" mediaRef="Kept/MediaObject/1"/>
      </Binding>
      <Binding nodeRef="12">
        <ContentInterval end="2000" begin="1500" mediaRef="Kept/MediaObject/1"/>
      </Binding>
      <Binding nodeRef="13">
        <ContentInterval end="2500" begin="2000" mediaRef="Kept/MediaObject/1"/>
      </Binding>
      <Binding nodeRef="14" timing="Unsure">
        <ContentInterval end="3000" begin="2500" mediaRef="Kept/MediaObject/1"/>
      </Binding>
    </StructureBindings>
    <RecordCreation user="librarian" time="2026-12-20T05:11:04.58Z"/>
    <LastRecordUpdate user="librarian" time="2026-12-20T05:11:04.58Z"/>
  </Instantiation>
  <Instantiation id="IU/Instantiation/2" revision="1" status="Available for public access">
    <Title>Étude</Title>
    <WorkRef>IU/Work/1</WorkRef>
    <Document type="Score">
      <Format>Unspecified</Format>
      <PhysicalDescription>Unspecified</PhysicalDescription>
    </Document>
    <BindingLevel>Measure</BindingLevel>
    <PublicDomain>Unknown</PublicDomain>
    <StructureBindings>
      <Binding nodeRef="1">
        <ContentInterval end="1" begin="0" mediaRef="Kept/MediaObject/2"/>
      </Binding>
      <Binding nodeRef="11">
        <ContentInterval end="1" begin="0" mediaRef="Kept/MediaObject/2"/>
        <Region x="0" y="0.25" width="0.25" height="0.5"/>
      </Binding>
      <Binding nodeRef="12">
        <ContentInterval end="1" begin="0" mediaRef="Kept/MediaObject/2"/>
        <Region x="0.25" y="0.25" width="0.25" height="0.5"/>
      </Binding>
      <Binding nodeRef="13">
        <ContentInterval end="1" begin="0" mediaRef="Kept/MediaObject/2"/>
        <Region x="0.5" y="0.25" width="0.25" height="0.5"/>
      </Binding>
      <Binding nodeRef="14">
        <ContentInterval end="1" begin="0" mediaRef="Kept/MediaObject/2"/>
        <Region x="0.75" y="0.25" width="0.25" height="0.5"/>
      </Binding>
    </StructureBindings>
    <RecordCreation user="librarian" time="2026-12-20T05:11:04.58Z"/>
    <LastRecordUpdate user="librarian" time="2026-12-20T05:11:04.58Z"/>
  </Instantiation>
  <Container id="IU/Container/1" revision="1" status="Not available for public access">
    <DisplayTitle nonFiling="4">The withdrawn tape</DisplayTitle>
    <Documents>
      <Document type="Sound">
        <Format>Unspecified</Format>
        <PhysicalDescription>Unspecified</PhysicalDescription>
      </Document>
    </Documents>
    <PhysicalIdentification copyNumber="1">
      <Location>Unspecified</Location>
      <CallNumber>Unspecified</CallNumber>
    </PhysicalIdentification>
    <PublicDomain>Unknown</PublicDomain>
    <RecordCreation user="librarian" time="2026-12-20T05:11:04.58Z"/>
    <LastRecordUpdate user="librarian" time="2026-12-20T05:11:04.58Z"/>
  </Container>
  <Contributor id="Kept/Contributor/1" revision="2" type="Person" status="Available for public access">
    <UniformName source="MARC authority (Example)2001">Dvořák, Antonín</UniformName>
    <VariantNames>
      <VariantName>Dvorzhak, Antonin</VariantName>
    </VariantNames>
    <TypedDates>
      <TypedDate type="Birth">1841</TypedDate>
      <TypedDate type="Death">1904</TypedDate>
    </TypedDates>
    <Notes>
      <Note type="Source Data Found">Found in MARC 100 of record (Example)1001: “Dvořák, Antonín”, birth 1841, death 1904</Note>
      <Note type="Source Data Found">Found in MARC 100 of record (Example)2001: “Dvořák, Antonín”, birth 1841, death 1904</Note>
      <Note type="Source Data Found">The MARC record as imported:
=LDR  00000nz\\a2200000n\\4500
=001  2001
=003  Example
=100  1\$aDvořák, Antonín,$d1841-1904
=400  1\$aDvorzhak, Antonin,$d1841-1904</Note>
    </Notes>
    <OtherSystemIds>
      <OtherSystemId>(Example)2001</OtherSystemId>
    </OtherSystemIds>
    <RecordCreation user="librarian" time="2026-12-20T05:11:04.681Z"/>
    <LastRecordUpdate user="librarian" time="2026-12-20T05:11:04.681Z"/>
  </Contributor>
  <Work id="Kept/Work/1" revision="1" type="Single" status="Available for public access">
    <UniformTitle source="MARC 240">Symphonies, no. 9, op. 95, E minor</UniformTitle>
    <Contributions>
      <Contribution role="composer">
        <ContributorRef>Kept/Contributor/1</ContributorRef>
      </Contribution>
    </Contributions>
    <Key>E minor</Key>
    <Instruments>
      <Instrument quantity="1">Orchestra</Instrument>
    </Instruments>
    <Genres>
      <Genre>Symphonies</Genre>
    </Genres>
    <Notes>
      <Note type="Source Data Found">Found in MARC 240 of record (Example)1001: “Symphonies, no. 9, op. 95, E minor”</Note>
    </Notes>
    <PublicDomain>Unknown</PublicDomain>
    <RecordCreation user="librarian" time="2026-12-20T05:11:04.681Z"/>
    <LastRecordUpdate user="librarian" time="2026-12-20T05:11:04.681Z"/>
  </Work>
  <Instantiation id="Kept/Instantiation/1" revision="1" status="Available for public access">
    <Title source="MARC 245">From the New World</Title>
    <WorkRef>Kept/Work/1</WorkRef>
    <Document type="Sound">
      <Format>Unspecified</Format>
      <PhysicalDescription>Unspecified</PhysicalDescription>
    </Document>
    <BindingLevel>Outline</BindingLevel>
    <PublicDomain>Unknown</PublicDomain>
    <RecordCreation user="librarian" time="2026-12-20T05:11:04.681Z"/>
    <LastRecordUpdate user="librarian" time="2026-12-20T05:11:04.681Z"/>
  </Instantiation>
  <Container id="Kept/Container/3" revision="1" status="Available for public access">
    <DisplayTitle source="MARC 245">From the New World</DisplayTitle>
    <Documents>
      <Document type="Sound">
        <Format>Unspecified</Format>
        <PhysicalDescription>Unspecified</PhysicalDescription>
      </Document>
    </Documents>
    <Contributions>
      <Contribution role="composer">
        <ContributorRef>Kept/Contributor/1</ContributorRef>
      </Contribution>
    </Contributions>
    <Publisher>Example Records</Publisher>
    <PlaceOfPublication>Prague</PlaceOfPublication>
    <DateOfPublication>1962</DateOfPublication>
    <Notes>
      <Note type="Contents">Adagio -- Largo.</Note>
      <Note type="Source Data Found">The MARC record as imported:
=LDR  00000njm\a2200000\a\4500
=001  1001
=003  Example
=100  1\$aDvořák, Antonín,$d1841-1904.
=240  10$aSymphonies,$nno. 9, op. 95,$rE minor
=245  10$aFrom the New World
=260  \\$aPrague :$bExample Records,$c1962.
=505  0\$aAdagio -- Largo.</Note>
    </Notes>
    <InstantiationRefs>
      <InstantiationRef>Kept/Instantiation/1</InstantiationRef>
    </InstantiationRefs>
    <PhysicalIdentification copyNumber="1">
      <Location>Unspecified</Location>
      <CallNumber>Unspecified</CallNumber>
    </PhysicalIdentification>
    <PublicDomain>Unknown</PublicDomain>
    <OtherSystemIds>
      <OtherSystemId>(Example)1001</OtherSystemId>
    </OtherSystemIds>
    <Candidates>
      <Candidate source="MARC 505">
        <Title>Adagio</Title>
      </Candidate>
      <Candidate source="MARC 505">
        <Title>Largo</Title>
      </Candidate>
    </Candidates>
    <RecordCreation user="librarian" time="2026-12-20T05:11:04.681Z"/>
    <LastRecordUpdate user="librarian" time="2026-12-20T05:11:04.681Z"/>
  </Container>
  <Vocabularies>
    <Vocabulary name="locations">
      <Term>Tower room</Term>
    </Vocabulary>
  </Vocabularies>
</CatalogueRecords>
