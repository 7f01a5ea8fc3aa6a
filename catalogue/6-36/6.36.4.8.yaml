format: 1
label: "6.36.4.8"
order: 6
weight: 36
max_entry: 4
representative: [[-4,-3,-3,-1,-1,0], [-4,1,3,1,3,0], [-1,0,3,-1,-4,-3], [-1,1,0,4,-3,3], [-1,3,0,-4,-1,3], [-1,4,-3,1,0,-3]]
primitive: true
components: ["6.36.4.8"]
transpose: "6.36.4.7"
cardinality: "265420800"
automorphism_group:
  order: "8"
  id: "8.3"
  structure: "D8"
  generators: [{rows: [4,-5,6,-1,2,-3], columns: [-4,5,-6,1,-2,3]}, {rows: [2,1,6,5,4,3], columns: [1,-5,-3,-4,-2,6]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
