format: 1
label: "7.36.4.53"
order: 7
weight: 36
max_entry: 4
representative: [[-4,-4,-1,-1,-1,-1,0], [-3,3,-3,0,1,2,-2], [-2,1,1,4,-2,1,3], [-2,1,4,1,1,-2,-3], [-1,-1,2,-1,4,3,2], [-1,2,-1,-1,2,-4,3], [-1,2,2,-4,-3,1,1]]
primitive: true
components: ["7.36.4.53"]
transpose: "7.36.4.36"
cardinality: "208089907200"
automorphism_group:
  order: "2"
  id: "2.1"
  structure: "C2"
  generators: [{rows: [-1,-2,-3,-4,-5,-6,-7], columns: [-1,-2,-3,-4,-5,-6,-7]}]
transpose_witness: {rows: [4,7,-1,-5,6,2,3], columns: [-3,7,1,5,-4,6,2], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
