format: 1
label: "6.34.4.13"
order: 6
weight: 34
max_entry: 4
representative: [[-4,-3,-2,-2,-1,0], [-3,4,-1,0,2,-2], [-2,0,4,-1,2,3], [-2,1,0,4,-3,2], [-1,-2,3,2,0,-4], [0,-2,-2,3,4,1]]
primitive: true
components: ["6.34.4.13"]
transpose: "6.34.4.15"
cardinality: "176947200"
automorphism_group:
  order: "12"
  id: "12.1"
  structure: "C3 : C4"
  generators: [{rows: [3,5,-1,-6,-2,4], columns: [-3,-6,1,-5,4,2]}, {rows: [2,-1,-6,-5,4,3], columns: [-2,1,-5,6,3,-4]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
