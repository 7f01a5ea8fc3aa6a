format: 1
label: "7.36.4.23"
order: 7
weight: 36
max_entry: 4
representative: [[-4,-4,-2,0,0,0,0], [-3,3,0,-3,-3,0,0], [-2,1,2,0,3,-3,-3], [-2,1,2,0,3,3,3], [-1,-1,4,3,-3,0,0], [-1,2,-2,3,0,-3,3], [-1,2,-2,3,0,3,-3]]
primitive: true
components: ["7.36.4.23"]
transpose: "7.36.4.113"
cardinality: "26011238400"
automorphism_group:
  order: "16"
  id: "16.11"
  structure: "C2 x D8"
  generators: [{rows: [-1,2,6,7,-5,3,4], columns: [-2,-1,-3,5,4,6,-7]}, {rows: [1,2,4,3,5,6,7], columns: [1,2,3,4,5,-7,-6]}, {rows: [-1,-2,-3,-4,-5,-6,-7], columns: [-1,-2,-3,-4,-5,-6,-7]}]
transpose_witness: {rows: [1,2,3,4,5,6,7], columns: [1,2,3,4,5,6,7], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
