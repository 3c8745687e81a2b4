"""Maps: data that says where a layout's tables lie and what their cells mean."""
