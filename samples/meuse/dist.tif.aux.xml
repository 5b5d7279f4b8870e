<PAMDataset>
  <PAMRasterBand band="1">
    <Metadata>
      <MDI key="STATISTICS_MAXIMUM">0.992607</MDI>
      <MDI key="STATISTICS_MEAN">0.29711947709636</MDI>
      <MDI key="STATISTICS_MINIMUM">0</MDI>
      <MDI key="STATISTICS_STDDEV">0.21811584345432</MDI>
      <MDI key="STATISTICS_VALID_PERCENT">38.25</MDI>
    </Metadata>
  </PAMRasterBand>
</PAMDataset>
